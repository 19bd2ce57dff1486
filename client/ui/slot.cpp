#include "client/ui/slot.hpp"

#include <fmt/core.h>

#include "client/ui/gear_icon.hpp"

#include <algorithm>
#include <cmath>

namespace wold::ui {
namespace {

void draw_cube(ImDrawList& canvas, ImVec2 centre, float radius, Block block, const Materials& materials) {
  // One block is a quarter of its texture, but a cluster of leaves is the whole.
  const float span = kind_of(block).shape == Shape::kFoliage ? 1 : 0.5F;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): this is how ImGui carries a texture's name
  auto* texture = reinterpret_cast<ImTextureID>(static_cast<uintptr_t>(materials.picture_of(block)));
  const auto at = [&](float x, float y) { return ImVec2(centre.x + 0.87F * radius * x, centre.y + radius * y); };
  const auto side = [&](ImVec2 a, ImVec2 b, ImVec2 c, ImVec2 d, int shade) {
    canvas.AddImageQuad(texture, a, b, c, d, {0, 0}, {span, 0}, {span, span}, {0, span},
                        IM_COL32(shade, shade, shade, 255));
  };
  side(at(0, -1), at(1, -0.5F), at(0, 0), at(-1, -0.5F), 255);
  side(at(-1, -0.5F), at(0, 0), at(0, 1), at(-1, 0.5F), 215);
  side(at(0, 0), at(1, -0.5F), at(1, 0.5F), at(0, 1), 165);
}

}  // namespace

void draw_slot(ImDrawList& canvas, ImVec2 corner, float size, Stack stack, bool chosen, const Materials& materials) {
  const ImVec2 end(corner.x + size, corner.y + size);
  canvas.AddRectFilled(corner, end, IM_COL32(255, 255, 255, chosen ? 46 : 18), size / 7);
  if (chosen) canvas.AddRect(corner, end, kAccent, size / 7, 0, std::max(2.0F, size / 26));
  if (stack.count == 0) return;
  const ImVec2 centre(corner.x + size / 2, corner.y + size * 0.47F);
  if (const GearKind* gear = stack.item.gear()) {
    draw_gear_icon(canvas, centre, size * 0.35F, *gear);
    if (stack.count == 1) return;
  } else {
    draw_cube(canvas, centre, size * 0.35F, stack.item.block(), materials);
  }

  const std::string count = std::to_string(stack.count);
  ImFont* font = bold_font();
  const float pixels = std::min(font->FontSize, size * 0.4F);
  const ImVec2 extent = font->CalcTextSizeA(pixels, FLT_MAX, 0, count.c_str());
  const ImVec2 at(std::round(end.x - extent.x - size / 14), std::round(end.y - extent.y - size / 24));
  canvas.AddText(font, pixels, {at.x + 1, at.y + 1}, IM_COL32(0, 0, 0, 220), count.c_str());
  canvas.AddText(font, pixels, at, kInk, count.c_str());
}

std::string label_of(std::string_view name) {
  std::string label(name);
  std::ranges::replace(label, '_', ' ');
  if (!label.empty() && label[0] >= 'a' && label[0] <= 'z') label[0] = static_cast<char>(label[0] - 'a' + 'A');
  return label;
}

std::string describe(Item item) {
  const GearKind* gear = item.gear();
  std::string label = label_of(item.name());
  if (gear == nullptr) return label;
  if (gear->use == GearUse::kPotion)
    return fmt::format("{}: right click restores {}% of your health", label, gear->strength);
  if (gear->use == GearUse::kWeapon) return fmt::format("{}: {} damage in the hand", label, gear->strength);
  return fmt::format("{}: takes {}% off each blow while you carry it", label, gear->strength);
}

}  // namespace wold::ui
