#include <gmock/gmock.h>

#include <set>

#include "shared/content/colours.hpp"
#include "shared/content/digging.hpp"
#include "shared/content/item_text.hpp"
#include "shared/content/recipes.hpp"

namespace wold {
namespace {

using enum Block;

TEST(Stacks, SplitMergeAndChangePlaces) {
  Inventory held{{{{kBrick, 10}, {kBrick, 995}, {kSand, 3}}}};
  EXPECT_TRUE(held.move(0, 5, 1));
  EXPECT_TRUE(held.move(0, 1, 9));
  EXPECT_EQ(held, (Inventory{{{{kBrick, 5}, {kBrick, 999}, {kSand, 3}, {}, {}, {kBrick, 1}}}}));
  EXPECT_TRUE(held.move(0, 2, 5));
  EXPECT_EQ(held.slots[0], (Stack{kSand, 3}));

  const Inventory before = held;
  EXPECT_FALSE(held.move(2, 1, 5)) << "onto a full stack";
  EXPECT_FALSE(held.move(2, 0, 4)) << "a part onto another item";
  for (const int count : {-1, 0, 6}) EXPECT_FALSE(held.move(2, 3, count));
  for (const size_t to : {size_t{2}, kArmourSlot, kArmourSlot + 1}) EXPECT_FALSE(held.move(2, to, 5));
  EXPECT_EQ(held, before);
}

TEST(Stacks, OnePieceOfArmourIsWornAndWhatItReplacesIsKept) {
  const Item hide = item_named("hide_armour");
  const Item iron = item_named("iron_armour");
  Inventory held;
  ASSERT_TRUE(held.add(hide) && held.add(iron, 2));
  EXPECT_EQ(held.worn(), hide);

  Inventory crammed = held;
  std::fill(crammed.slots.begin() + 1, crammed.slots.end(), Stack{kSand, 1});
  EXPECT_FALSE(crammed.move(0, kArmourSlot, 2));
  EXPECT_FALSE(crammed.move(kArmourSlot, 1, 1));

  EXPECT_TRUE(held.move(0, kArmourSlot, 2));
  EXPECT_EQ(held, (Inventory{{{{iron, 1}, {hide, 1}}}, {iron, 1}}));
  EXPECT_TRUE(held.move(kArmourSlot, 1, 1));
  EXPECT_EQ(held.worn(), hide);
  EXPECT_TRUE(held.move(kArmourSlot, 9, 1));
  EXPECT_EQ(held.worn(), Item());
}

TEST(Recipes, TakeAnyOfAKindAndSayWhatIsMissing) {
  const Recipe& brick = *recipe_for(kBrick);
  Inventory held{{{{kSoil, 3}, {kGrass, 6}, {kPlanks, 1}}}};
  EXPECT_EQ(times_craftable(brick, held), 1);
  EXPECT_EQ(craft(held, brick, 3), "You still need 3 × any earth and 2 × planks.");
  EXPECT_TRUE(craft(held, brick, 0));
  EXPECT_TRUE(craft(held, brick, INT_MAX));
  EXPECT_EQ(craft(held, brick), std::nullopt);
  EXPECT_EQ(held, (Inventory{{{{kBrick, 8}, {kGrass, 5}}}}));
  EXPECT_EQ(missing_for(brick, held).at(0).name, "Planks");
}

TEST(Recipes, UseUpNothingWithoutRoomForTheResult) {
  Inventory held;
  held.slots.fill({kWood, 2});
  const Inventory before = held;
  EXPECT_THAT(craft(held, *recipe_for(kPlanks)).value(), testing::HasSubstr("no room"));
  EXPECT_EQ(held, before);
  EXPECT_EQ(craft(held, *recipe_for(kPlanks), 2), std::nullopt);
}

TEST(Recipes, AreUnambiguous) {
  for (const Recipe& recipe : recipes()) {
    EXPECT_EQ(recipe_for(recipe.makes.item), &recipe);
    std::set<uint16_t> used{recipe.makes.item.id()};
    for (const Ingredient& ingredient : recipe.ingredients) {
      for (const Item item : ingredient.any_of) EXPECT_TRUE(used.insert(item.id()).second) << recipe.makes.item.name();
    }
  }
}

TEST(Recipes, ANewcomerCanMakeToolsAndLampsAtOnce) {
  Inventory held = starter_kit();
  for (const char* name : {"wooden_pick", "wooden_axe", "wooden_shovel", "lamp"}) {
    EXPECT_EQ(craft(held, *recipe_for(item_named(name))), std::nullopt) << name;
  }
}

TEST(Digging, OnlyTheRightToolHelps) {
  EXPECT_EQ(steps_to_dig(kStone, Item()), 40);
  EXPECT_EQ(steps_to_dig(kStone, item_named("iron_axe")), 40);
  EXPECT_EQ(steps_to_dig(kStone, item_named("wooden_pick")), 20);
  EXPECT_EQ(steps_to_dig(kIronOre, item_named("crystal_pick")), 8);
  EXPECT_EQ(steps_to_dig(kWood, item_named("stone_axe")), 6);
  EXPECT_EQ(steps_to_dig(kGrass, item_named("iron_shovel")), 2);
}

TEST(ItemText, EveryItemHasANameAndOneLine) {
  EXPECT_EQ(display_name(item_named("iron_pick")), "Iron pick");
  for (const Item item : creative_items()) {
    EXPECT_THAT(description_of(item), testing::MatchesRegex("[A-Z][^\n]{10,75}\\.")) << item.name();
  }
}

TEST(Colours, TheFirstPlayersOfAWorldAllDiffer) {
  std::set<std::pair<int, int>> pairs;
  for (size_t n = 0; n < 240; ++n) {
    const auto [tunic, trim] = nth_colours(n);
    EXPECT_NE(tunic, trim);
    EXPECT_TRUE(pairs.emplace(tunic, trim).second) << n;
  }
}

}  // namespace
}  // namespace wold
