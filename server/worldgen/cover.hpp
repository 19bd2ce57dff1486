#pragma once

#include "server/worldgen/relief.hpp"
#include "shared/content/biomes.hpp"
#include "shared/content/blocks.hpp"

// What the climate puts on the ground. `patch` is fine noise from -1 to 1, which frays every border.
namespace wold {

struct Cover {
  Block top;
  Block under;  // for a few blocks
  Block rock;
};

enum class Tree { kOak, kBirch, kPine, kCherry, kWillow, kAcacia, kCactus, kBush };

Biome biome_of(const Site& site, float patch);
Cover cover_of(const Site& site, float slope, float patch);

// The share of the places for a tree that have one.
float tree_density(const Site& site, float slope);
// `draw` is from 0 to 1, and its middle gives the commonest kind.
Tree tree_for(const Site& site, float draw);
// Air for a tree that has none.
Block foliage_of(Tree tree);

}  // namespace wold
