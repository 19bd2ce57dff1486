#include "client/ui/hud.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "client/ui/transcript.hpp"

namespace wold::ui {
namespace {

constexpr float kProclaimedSeconds = 4;

float slot_size() {
  return std::floor(std::min(em(3), screen_size().x / 11));
}

float slot_gap() {
  return std::round(slot_size() / 12);
}

}  // namespace

void draw_crosshair(double progress) {
  ImDrawList& canvas = backdrop();
  const ImVec2 centre(std::round(screen_size().x / 2), std::round(screen_size().y / 2));
  canvas.AddCircleFilled(centre, em(0.21F), IM_COL32(0, 0, 0, 130));
  canvas.AddCircleFilled(centre, em(0.13F), kInk);
  if (progress >= 1) return;
  constexpr float kTop = -std::numbers::pi_v<float> / 2;
  canvas.AddCircle(centre, em(0.75F), faded(kPanel, 0.4F), 32, em(0.26F));
  canvas.PathArcTo(centre, em(0.75F) - 0.5F, kTop, kTop * (1 - 4 * static_cast<float>(progress)), 32);
  canvas.PathStroke(kInk, 0, em(0.16F));
}

void draw_hotbar(const Inventory& inventory, size_t chosen_slot, const Materials& materials) {
  const float size = slot_size();
  const float gap = slot_gap();
  const ImVec2 corner(std::round((screen_size().x - hotbar_width()) / 2), screen_size().y - hotbar_height());
  draw_board(backdrop(), corner, {corner.x + hotbar_width(), corner.y + size + 3 * gap});
  for (size_t slot = 0; slot < kHotbarSlots; ++slot) {
    const ImVec2 at(std::round(corner.x + 1.5F * gap + slot * (size + gap)), std::round(corner.y + 1.5F * gap));
    draw_slot(backdrop(), at, size, inventory.slots[slot], slot == chosen_slot, materials);
    transcribe("hotbar", inventory.slots[slot].item.name(), {at.x + size / 2, at.y + size / 2});
  }
}

void draw_reminder(const std::string& key, const std::string& text) {
  const float cap = measure(key, Face::kBold).x + em(0.7F);
  const ImVec2 high(screen_size().x - em(0.6F), em(kMinimapEms + 4));
  const ImVec2 low(high.x - measure(text).x - cap - em(1.4F), high.y - em(2));
  const float middle = high.y - em(1);
  draw_board(backdrop(), low, high);
  draw_text(backdrop(), {low.x + em(0.7F), middle}, {0, 0.5F}, key, kAccent, Face::kBold);
  draw_text(backdrop(), {low.x + em(0.7F) + cap, middle}, {0, 0.5F}, text, kInk);
  transcribe("text", text, low);
}

float hotbar_width() {
  return kHotbarSlots * (slot_size() + slot_gap()) + 2 * slot_gap();
}

float hotbar_height() {
  return std::round(slot_size() * 1.45F);
}

void Notices::notify(std::string text, ImU32 colour, double seconds) {
  notice_ = std::move(text);
  notice_colour_ = colour;
  notice_until_ = ImGui::GetTime() + seconds;
}

void Notices::proclaim(std::string title, std::string line) {
  title_ = std::move(title);
  line_ = std::move(line);
  proclaimed_at_ = ImGui::GetTime();
}

void Notices::draw(bool sheet_open) const {
  const ImVec2 screen = screen_size();
  const auto left = static_cast<float>(notice_until_ - ImGui::GetTime());
  if (left > 0) {
    const ImVec2 at(screen.x / 2, screen.y - (sheet_open ? em(1.7F) : hotbar_height() + em(2.9F)));
    draw_plate(at, notice_, notice_colour_, 2 * left, sheet_open ? *ImGui::GetForegroundDrawList() : backdrop());
  }

  const auto age = static_cast<float>(ImGui::GetTime() - proclaimed_at_);
  if (title_.empty() || age > kProclaimedSeconds || sheet_open) return;
  const float opacity = std::min(3 * age, kProclaimedSeconds - age);

  const Face face = measure(title_, Face::kBanner).x < screen.x - em(2) ? Face::kBanner : Face::kHeading;
  const float half = measure(title_, face).x / 2;
  // In a narrow window, under the hint.
  const ImVec2 at(screen.x / 2, std::round(std::max(screen.y * 0.3F, screen.x / 2 - half < em(18.5F) ? em(17) : 0)));
  draw_shadowed(backdrop(), {at.x, at.y - em(0.4F)}, {0.5F, 1}, title_, faded(kInk, opacity), face);

  for (const float side : {-1.0F, 1.0F})
    backdrop().AddLine({at.x + side * em(0.7F), at.y}, {at.x + side * half, at.y}, faded(kAccent, opacity), em(0.09F));
  draw_diamond(backdrop(), {at.x + 0.5F, at.y + 0.5F}, em(0.3F), faded(kAccent, opacity));
  draw_shadowed(backdrop(), {at.x, at.y + em(0.6F)}, {0.5F, 0}, line_, faded(kInk, opacity), Face::kBold);
  transcribe("text", title_, at);
}

}  // namespace wold::ui
