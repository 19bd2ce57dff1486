#pragma once

#include "shared/content/inventory.hpp"

// Crafting, which needs no bench and takes no time. The server and the client's guess run the same function.
namespace wold {

struct Ingredient {
  std::string name;          // as "Planks", or "Any log"
  std::vector<Item> any_of;  // the first is the one to show. No item serves two ingredients of a recipe
  int count = 1;

  int held_in(const Inventory& inventory) const;
};

struct Recipe {
  enum class Group { kBuilding, kLight, kTools, kCombat };

  Group group;
  Stack makes;
  std::vector<Ingredient> ingredients;
};

// In the order of Recipe::Group.
inline constexpr auto kRecipeGroupNames =
    std::to_array<std::string_view>({"Building", "Light and fog", "Tools", "Combat"});

// No item has two. The wire names a recipe by what it makes, so the order is only the one to show.
const std::vector<Recipe>& recipes();
// Null if nothing makes it.
const Recipe* recipe_for(Item item);

// The ingredients that run short, each with the count that is lacking.
std::vector<Ingredient> missing_for(const Recipe& recipe, const Inventory& inventory, int times = 1);
// How many times the ingredients would last, up to kStackLimit. It does not look for room.
int times_craftable(const Recipe& recipe, const Inventory& inventory);

// All of it, or nothing and a sentence that says why not.
std::optional<std::string> craft(Inventory& inventory, const Recipe& recipe, int times = 1);

}  // namespace wold
