#include "shared/content/recipes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "shared/base/text.hpp"
#include "shared/content/item_text.hpp"

namespace wold {
namespace {

Ingredient of(int count, Item item) {
  return {display_name(item), {item}, count};
}

Ingredient of(int count, Ingredient kind) {
  kind.count = count;
  return kind;
}

Stack one(std::string_view gear) {
  return {item_named(gear), 1};
}

std::vector<Recipe> make_recipes() {
  using enum Block;
  using enum Recipe::Group;
  const Ingredient log{"Any log", {kWood, kBirch}};
  const Ingredient earth{"Any earth", {kSoil, kGrass, kDryGrass, kMud, kMoss}};
  const Ingredient rock{"Any stone", {kStone, kSandstone}};
  const Ingredient rubble{"Stone or gravel", {kGravel, kSandstone, kStone}};
  const Ingredient foliage{"Any foliage", {kLeaves, kNeedles, kAutumnLeaves, kBlossom}};
  const Ingredient red{"Blossom or autumn leaves", {kBlossom, kAutumnLeaves}};
  const Ingredient green{"Leaves, needles or cactus", {kLeaves, kNeedles, kCactus}};
  const Ingredient damp{"Moss, mud or snow", {kMoss, kMud, kSnow}};
  return {
      {kBuilding, {kPlanks, 4}, {log}},
      {kBuilding, {kBrick, 8}, {of(4, earth), of(1, kPlanks)}},
      {kBuilding, {kMasonry, 4}, {of(2, rock)}},
      {kBuilding, {kGlass, 4}, {of(2, kSand), of(1, kPlanks)}},
      {kBuilding, {kSand, 1}, {rubble}},
      {kLight, {kSmallLamp, 2}, {of(2, kPlanks), foliage}},
      {kLight, {kLamp, 1}, {of(1, kGlass), of(2, kPlanks)}},
      {kLight, {kLargeLamp, 2}, {of(2, kLamp), of(1, kGoldOre)}},
      {kLight, {kRedLamp, 1}, {of(1, kLamp), of(2, red)}},
      {kLight, {kGreenLamp, 1}, {of(1, kLamp), of(2, green)}},
      {kLight, {kBlueLamp, 2}, {of(2, kLamp), of(1, kCrystal)}},
      {kLight, {kVioletLamp, 2}, {of(1, kRedLamp), of(1, kBlueLamp)}},
      {kLight, {kSmallFog, 1}, {damp, foliage}},
      {kLight, {kFog, 1}, {of(2, kSmallFog)}},
      {kLight, {kLargeFog, 1}, {of(2, kFog)}},
      {kTools, one("wooden_pick"), {of(5, kPlanks)}},
      {kTools, one("wooden_axe"), {of(5, kPlanks)}},
      {kTools, one("wooden_shovel"), {of(3, kPlanks)}},
      {kTools, one("stone_pick"), {of(6, rock), of(2, kPlanks)}},
      {kTools, one("stone_axe"), {of(6, rock), of(2, kPlanks)}},
      {kTools, one("stone_shovel"), {of(3, rock), of(2, kPlanks)}},
      {kTools, one("iron_pick"), {of(6, kIronOre), of(2, kPlanks)}},
      {kTools, one("iron_axe"), {of(6, kIronOre), of(2, kPlanks)}},
      {kTools, one("iron_shovel"), {of(3, kIronOre), of(2, kPlanks)}},
      {kTools, one("crystal_pick"), {of(1, item_named("iron_pick")), of(8, kCrystal), of(4, kGoldOre)}},
      {kCombat, one("club"), {of(2, log)}},
      {kCombat, one("iron_sword"), {of(8, kIronOre), of(1, kPlanks)}},
      {kCombat, one("crystal_sword"), {of(1, item_named("iron_sword")), of(12, kCrystal), of(6, kGoldOre)}},
      {kCombat, one("iron_armour"), {of(24, kIronOre)}},
      {kCombat, one("healing_potion"), {of(1, kGlass), of(8, foliage)}},
  };
}

// From the last slots first, which spares the hotbar.
void use_up(Inventory& inventory, const Ingredient& ingredient, int count) {
  for (const Item item : ingredient.any_of) {
    for (size_t slot = kInventorySlots; slot-- > 0;) {
      const int taken = std::min<int>(count, inventory.slots[slot].count);
      if (inventory.take(slot, item, taken)) count -= taken;
    }
  }
}

}  // namespace

int Ingredient::held_in(const Inventory& inventory) const {
  int held = 0;
  for (const Item item : any_of) held += inventory.count(item);
  return held;
}

const std::vector<Recipe>& recipes() {
  static const std::vector<Recipe> all = make_recipes();
  return all;
}

const Recipe* recipe_for(Item item) {
  const auto found = std::ranges::find_if(recipes(), [&](const Recipe& recipe) { return recipe.makes.item == item; });
  return found != recipes().end() ? &*found : nullptr;
}

std::vector<Ingredient> missing_for(const Recipe& recipe, const Inventory& inventory, int times) {
  std::vector<Ingredient> missing;
  for (const Ingredient& ingredient : recipe.ingredients) {
    const int lacking = ingredient.count * times - ingredient.held_in(inventory);
    if (lacking > 0) missing.push_back(of(lacking, ingredient));
  }
  return missing;
}

int times_craftable(const Recipe& recipe, const Inventory& inventory) {
  int times = kStackLimit;
  for (const Ingredient& ingredient : recipe.ingredients) {
    times = std::min(times, ingredient.held_in(inventory) / ingredient.count);
  }
  return times;
}

std::optional<std::string> craft(Inventory& inventory, const Recipe& recipe, int times) {
  if (times < 1 || times > kStackLimit) return fmt::format("Craft a recipe 1 to {} times at once.", kStackLimit);
  std::vector<std::string> lacking;
  for (const Ingredient& missing : missing_for(recipe, inventory, times)) {
    lacking.push_back(fmt::format("{} × {}", missing.count, lower_case(missing.name)));
  }
  if (!lacking.empty()) return fmt::format("You still need {}.", join(lacking, " and "));

  Inventory after = inventory;
  for (const Ingredient& ingredient : recipe.ingredients) use_up(after, ingredient, ingredient.count * times);
  if (!after.add(recipe.makes.item, recipe.makes.count * times)) return "Your inventory has no room for that.";
  inventory = after;
  return std::nullopt;
}

}  // namespace wold
