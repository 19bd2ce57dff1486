#include "client/ui/palette_panel.hpp"

#include <algorithm>
#include <cmath>

#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/content/item_text.hpp"

namespace wold::ui {
namespace {

// Like with like: what is built with, the land, lamps, fog and gear.
std::vector<Item> in_order() {
  std::vector<Item> items = creative_items();
  std::ranges::stable_sort(items, {}, [](Item item) {
    const Block block = item.block();
    if (item.gear() != nullptr) return 5;
    if (is_lamp(block) || is_fog(block)) return is_lamp(block) ? 3 : 4;
    return kind_of(block).shape == Shape::kBuilt ? 0 : (kind_of(block).shape == Shape::kNatural ? 1 : 2);
  });
  return items;
}

}  // namespace

std::optional<Item> draw_palette(const Materials& materials) {
  static const std::vector<Item> items = in_order();
  std::optional<Item> taken;
  const float gap = std::round(em(0.22F));
  const int columns = std::max(static_cast<int>(room() / em(2.6F)), 1);
  const float size = std::max(std::floor((room() + gap) / static_cast<float>(columns) - gap), 4.0F);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
  for (size_t i = 0; i < items.size(); ++i) {
    const Scope scope(i);
    if (i % columns != 0) ImGui::SameLine();
    ImGui::InvisibleButton("item", {size, size});
    if (ImGui::IsItemClicked()) taken = items[i];
    transcribe_item("slot", items[i].name());
    tooltip(display_name(items[i]), description_of(items[i]));
    draw_slot(*ImGui::GetWindowDrawList(), ImGui::GetItemRectMin(), size, {items[i], 1}, ImGui::IsItemHovered(),
              materials);
  }
  ImGui::PopStyleVar();
  return taken;
}

}  // namespace wold::ui
