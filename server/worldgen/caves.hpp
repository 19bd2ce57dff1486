#pragma once

#include <span>

#include "shared/voxel/chunk.hpp"

namespace wold {

// Tunnels where two 3D fields are both near zero, caverns where a third is high, and what lies in them.
class Caves {
 public:
  // Below this there is only stone.
  static constexpr int kDeepest = -256;

  // For each column of a stack, the y from which on up nothing is carved. Tunnels narrow towards it.
  using Roofs = std::array<int16_t, size_t{kChunkSize} * kChunkSize>;

  explicit Caves(uint32_t seed) : seed_(seed) {}

  // Works on one chunk's blocks.
  void carve(ChunkPos position, const Roofs& roofs, std::span<Block> blocks) const;
  // Errs towards yes.
  bool near_tunnel(BlockPos at) const;

 private:
  bool hollow_out(ChunkPos position, const Roofs& roofs, std::span<Block> blocks) const;

  uint32_t seed_;
};

}  // namespace wold
