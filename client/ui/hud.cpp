#include "client/ui/hud.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace wold::ui {
namespace {

float slot_size() {
  return std::floor(std::min(em(3.1F), ImGui::GetIO().DisplaySize.x / 14));
}

void draw_crosshair(ImDrawList& canvas, ImVec2 screen, double readiness) {
  const ImVec2 centre(std::round(screen.x / 2), std::round(screen.y / 2));
  canvas.AddCircleFilled(centre, em(0.21F), IM_COL32(0, 0, 0, 130));
  canvas.AddCircleFilled(centre, em(0.13F), kInk);
  if (readiness >= 1) return;
  constexpr float kTop = -std::numbers::pi_v<float> / 2;
  canvas.PathArcTo(centre, em(0.7F), kTop, kTop * (1 - 4 * static_cast<float>(readiness)), 32);
  canvas.PathStroke(faded(kInk, 0.8F), 0, em(0.14F));
}

void draw_hotbar(ImDrawList& canvas, ImVec2 screen, const Inventory& inventory, size_t chosen,
                 const Materials& materials) {
  const float size = slot_size();
  const float gap = std::round(size / 10);
  const float width = hotbar_width();
  const ImVec2 corner(std::round((screen.x - width) / 2), screen.y - hotbar_height());
  canvas.AddRectFilled(corner, {corner.x + width, corner.y + size + 2 * gap}, faded(kPanel, 0.8F), size / 5);
  for (size_t slot = 0; slot < kHotbarSlots; ++slot) {
    draw_slot(canvas, {corner.x + gap + slot * (size + gap), corner.y + gap}, size, inventory.slots[slot],
              slot == chosen, materials);
  }
}

}  // namespace

void Hud::draw(const Inventory& inventory, size_t chosen_slot, double readiness, const Materials& materials) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  draw_crosshair(canvas, screen, readiness);
  draw_hotbar(canvas, screen, inventory, chosen_slot, materials);
  const auto left = static_cast<float>(notice_until_ - ImGui::GetTime());
  if (left > 0) draw_plate({screen.x / 2, screen.y - hotbar_height() - em(2.7F)}, notice_, notice_colour_, 2 * left);
}

void Hud::notify(std::string text, ImU32 colour, double seconds) {
  notice_ = std::move(text);
  notice_colour_ = colour;
  notice_until_ = ImGui::GetTime() + seconds;
}

float hotbar_width() {
  const float gap = std::round(slot_size() / 10);
  return kHotbarSlots * (slot_size() + gap) + gap;
}

float hotbar_height() {
  return std::round(slot_size() * 1.45F);
}

}  // namespace wold::ui
