#include "client/ui/crafting_panel.hpp"

#include <fmt/core.h>

#include <cmath>

#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/text.hpp"
#include "shared/content/item_text.hpp"

namespace wold::ui {
namespace {

constexpr int kTimesWithShift = 10;

std::string list_of(const std::vector<Ingredient>& ingredients) {
  std::vector<std::string> parts;
  parts.reserve(ingredients.size());
  for (const Ingredient& ingredient : ingredients)
    parts.push_back(fmt::format("{} × {}", ingredient.count, lower_case(ingredient.name)));
  return join(parts, ", ");
}

}  // namespace

void CraftingPanel::draw() {
  std::vector<std::string> groups;
  groups.reserve(kRecipeGroupNames.size());
  for (const std::string_view name : kRecipeGroupNames) groups.emplace_back(split_words(name).front());
  choice(groups, group_);
  const Scope scope(group_);
  const Pane pane("recipes");
  for (const Recipe& recipe : recipes()) {
    if (static_cast<size_t>(recipe.group) == group_) draw_recipe(recipe);
  }
}

void CraftingPanel::draw_recipe(const Recipe& recipe) {
  const Item item = recipe.makes.item;
  const Scope scope(item.id());
  const std::vector<Ingredient> missing = missing_for(recipe, client_.inventory());
  const float size = std::round(em(2.7F));
  const float make = button_width("Make");
  const ImVec2 low = ImGui::GetCursorScreenPos();
  const float right = low.x + room() - em(0.2F);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();

  ImGui::Dummy({std::max(right - low.x - make - em(0.4F), 1.0F), size});
  tooltip(display_name(item), fmt::format("{}\n\nTakes {}.{}", description_of(item), list_of(recipe.ingredients),
                                          missing.empty() ? "" : fmt::format("\nYou lack {}.", list_of(missing))));
  const ImVec2 below = ImGui::GetCursorScreenPos();
  draw_slot(canvas, low, size, recipe.makes, false, materials_);
  const float left = low.x + size + em(0.6F);
  const std::string name = display_name(item);
  draw_text(canvas, {left, low.y + em(0.6F)}, {0, 0.5F}, name, missing.empty() ? kPen : kFaintPen, Face::kBold);
  draw_ingredients(recipe, {left, low.y + em(1.95F)});

  if (!missing.empty()) {
    const float from = left + measure(name, Face::kBold).x + em(0.5F);
    draw_text(canvas, {right, low.y + em(0.6F)}, {1, 0.5F},
              shortened("needs " + lower_case(missing.front().name), right - from), kRedPen);
    transcribe("text", fmt::format("{} lacks {}", name, list_of(missing)), low);
    return;
  }
  ImGui::SetCursorScreenPos({right - make, low.y + std::round((size - ImGui::GetFrameHeight()) / 2)});
  if (button("Make", Tone::kPrimary)) {
    const int times =
        ImGui::GetIO().KeyShift ? std::min(kTimesWithShift, times_craftable(recipe, client_.inventory())) : 1;
    guide_.expect(client_.craft(recipe, times), Hint::kCraft);
  }
  transcribe_item("button", "Make " + name);
  ImGui::SetCursorScreenPos(below);
}

void CraftingPanel::draw_ingredients(const Recipe& recipe, ImVec2 at) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const Inventory& inventory = client_.inventory();
  for (const Ingredient& ingredient : recipe.ingredients) {
    const int held = ingredient.held_in(inventory);
    const auto carried = std::ranges::find_if(ingredient.any_of, [&](Item item) { return inventory.count(item) > 0; });
    draw_item(canvas, {at.x + em(0.55F), at.y}, em(0.62F),
              carried != ingredient.any_of.end() ? *carried : ingredient.any_of.front(), materials_);
    const bool enough = held >= ingredient.count;
    const std::string count = enough ? std::to_string(ingredient.count) : fmt::format("{}/{}", held, ingredient.count);
    draw_text(canvas, {at.x + em(1.4F), at.y}, {0, 0.5F}, count, enough ? kPen : kRedPen);
    at.x += em(2.2F) + measure(count).x;
  }
}

}  // namespace wold::ui
