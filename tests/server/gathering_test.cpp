// The recipes, against what the land really yields.
#include <gtest/gtest.h>

#include "server/worldgen/generator.hpp"
#include "shared/content/recipes.hpp"
#include "shared/physics/movement.hpp"

namespace wold {
namespace {

// A stack of each kind of block in those chunks.
void gather(const Generator& generator, ChunkPos position, Inventory& held) {
  const Chunk chunk = generator.generate(position);
  for (const Block block : chunk.palette()) {
    if (is_tangible(block) && held.count(block) == 0) held.add(block, kStackLimit);
  }
}

TEST(Gathering, WithinAMinutesWalkOfTheSpawnPointThereIsWoodEarthAndStone) {
  constexpr int kChunks = 3;
  static_assert(1.5 * (kChunks + 1) * kChunkSize < 60 * kWalkSpeed);
  for (int64_t seed = 1; seed <= 6; ++seed) {
    const auto generator = make_generator("wilds", newest_generator_version("wilds"), seed);
    const BlockPos spawn = generator->find_spawn();
    const BlockPos extent(kChunks * kChunkSize, 16, kChunks * kChunkSize);
    Inventory held;
    BlockBox{spawn - extent, spawn + extent}.for_each_chunk([&](ChunkPos at) { gather(*generator, at, held); });
    for (const char* name : {"planks", "stone_pick", "brick", "sand", "sand", "glass", "lamp", "healing_potion"}) {
      const Recipe& recipe = *recipe_for(item_named(name));
      EXPECT_EQ(craft(held, recipe, recipe.makes.item == Block::kPlanks ? 4 : 1), std::nullopt)
          << name << " on seed " << seed;
    }
  }
}

TEST(Gathering, EveryRecipeCanBeMadeFromTheWilds) {
  const auto generator = make_generator("wilds", newest_generator_version("wilds"), 1);
  Inventory found;
  for (int x = -60; x <= 60; x += 8) {
    for (int z = -60; z <= 60; z += 8) {
      const int surface = chunk_of({0, generator->ground_height(x * kChunkSize, z * kChunkSize), 0}).y;
      for (const int y : {surface, -2}) gather(*generator, {x, y, z}, found);
    }
  }
  // What ruins hold does not count. The table is in an order in which each needs only those before it.
  std::vector<Item> known;
  for (const Stack stack : found.slots) {
    if (stack.item == Block::kSand || recipe_for(stack.item) == nullptr) known.push_back(stack.item);
  }
  for (const Recipe& recipe : recipes()) {
    for (const Ingredient& ingredient : recipe.ingredients) {
      EXPECT_NE(std::ranges::find_first_of(ingredient.any_of, known), ingredient.any_of.end()) << ingredient.name;
    }
    known.push_back(recipe.makes.item);
  }
}

}  // namespace
}  // namespace wold
