#pragma once

#include <memory>

#include "shared/content/biomes.hpp"
#include "shared/voxel/chunk.hpp"

namespace wold {

// A column as it looks from afar: without crags, caves, roads or single trees.
struct Landscape {
  float height;  // of the ground; below 0 there is water over it
  Biome biome = Biome::kMeadow;
  Block ground = Block::kGrass;
  Block foliage = Block::kAir;  // of the commonest tree
  float woods = 0;              // about the share of the ground that trees cover
};

// Pure functions of the seed and the position, safe on any thread.
class Generator {
 public:
  virtual ~Generator() = default;

  virtual Chunk generate(ChunkPos position) const = 0;
  // The y of the first block above all that are opaque. It may cost as much as the column's chunks.
  virtual int ground_height(int x, int z) const = 0;
  // Takes microseconds, and makes no blocks.
  virtual Landscape landscape(int x, int z) const;
  // Where a new world's players first stand.
  virtual BlockPos find_spawn() const = 0;
};

// The version that a new world gets.
int newest_generator_version(std::string_view name);

// Throws an Error for a generator that this build lacks.
std::unique_ptr<Generator> make_generator(std::string_view name, int version, int64_t seed);

}  // namespace wold
