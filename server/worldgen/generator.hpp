#pragma once

#include <memory>

#include "shared/voxel/chunk.hpp"

namespace wold {

// Pure functions of the seed and the position, safe on any thread.
class Generator {
 public:
  virtual ~Generator() = default;

  virtual Chunk generate(ChunkPos position) const = 0;
  // The y of the first block above the ground. Below 0 the column is sea.
  virtual int ground_height(int x, int z) const = 0;
  // Where a new world's players first stand.
  virtual BlockPos find_spawn() const = 0;
};

// The version that a new world gets.
int newest_generator_version(std::string_view name);

// Throws an Error for a generator that this build lacks.
std::unique_ptr<Generator> make_generator(std::string_view name, int version, int64_t seed);

}  // namespace wold
