#pragma once

#include <array>
#include <vector>

#include "shared/voxel/block_source.hpp"

namespace wold {

// A box of blocks, at most 64 high, reduced to what smoothing needs: one bit per block, one word per column.
// Positions are relative to its origin. The lattice vertex (x, y, z) is the low corner of the block (x, y, z).
class Lattice {
 public:
  struct Column {
    uint64_t solid = 0;  // natural or built: what has faces
    uint64_t opaque = 0;
    uint64_t built = 0;
    uint64_t water = 0;  // at rest
    uint64_t flowing = 0;
    uint64_t foliage = 0;
  };

  Lattice(const BlockSource& land, const BlockBox& box);

  BlockPos origin() const { return origin_; }
  const Column& column(int x, int z) const { return columns_[x * depth_ + z]; }
  bool solid(glm::ivec3 at) const { return (column(at.x, at.z).solid >> at.y & 1) != 0; }

 private:
  void add_chunk(const Chunk& chunk, const BlockBox& part);

  BlockPos origin_;
  int depth_;
  std::vector<Column> columns_;
};

// A block's side, with its corners anticlockwise as seen from outside.
struct Face {
  glm::ivec3 normal;
  std::array<glm::ivec3, 4> corners;
};

inline constexpr std::array<Face, 6> kFaces{{
    {{1, 0, 0}, {{{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {1, 0, 1}}}},
    {{-1, 0, 0}, {{{0, 0, 0}, {0, 0, 1}, {0, 1, 1}, {0, 1, 0}}}},
    {{0, 1, 0}, {{{0, 1, 0}, {0, 1, 1}, {1, 1, 1}, {1, 1, 0}}}},
    {{0, -1, 0}, {{{0, 0, 0}, {1, 0, 0}, {1, 0, 1}, {0, 0, 1}}}},
    {{0, 0, 1}, {{{0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}}}},
    {{0, 0, -1}, {{{0, 0, 0}, {0, 1, 0}, {1, 1, 0}, {1, 0, 0}}}},
}};

}  // namespace wold
