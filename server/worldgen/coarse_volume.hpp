#pragma once

#include "shared/voxel/position.hpp"

namespace wold {

// Slow 3D fields over one chunk, sampled every four blocks when first needed, and blended in between.
template <typename Value, typename Sample>
class CoarseVolume {
 public:
  static constexpr int kSpacing = 4;
  static constexpr int kCells = kChunkSize / kSpacing;

  CoarseVolume(ChunkPos position, Sample sample) : origin_(position.origin()), sample_(sample) {}

  // Counted in nodes from the chunk's origin.
  Value node(glm::ivec3 at) {
    const int index = (at.x * kNodes + at.z) * kNodes + at.y;
    if (!known_[index]) values_[index] = sample_(origin_ + at * kSpacing);
    known_[index] = true;
    return values_[index];
  }

  // In the column x, z of the chunk, at the height of a layer of nodes.
  Value on_layer(int x, int layer, int z) {
    const glm::ivec3 low(x / kSpacing, layer, z / kSpacing);
    const auto along_z = [&](int i) {
      return glm::mix(node(low + glm::ivec3(i, 0, 0)), node(low + glm::ivec3(i, 0, 1)), share(z));
    };
    return glm::mix(along_z(0), along_z(1), share(x));
  }

  // Calls visit(y, value) for the blocks of one column within one layer of cells.
  template <typename Visit>
  void climb(int x, int layer, int z, Visit visit) {
    const Value below = on_layer(x, layer, z);
    const Value above = on_layer(x, layer + 1, z);
    for (int y = 0; y < kSpacing; ++y) visit(layer * kSpacing + y, glm::mix(below, above, share(y)));
  }

 private:
  static constexpr int kNodes = kCells + 1;

  static float share(int block) { return static_cast<float>(block % kSpacing) / kSpacing; }

  BlockPos origin_;
  Sample sample_;
  std::array<Value, size_t{kNodes} * kNodes * kNodes> values_{};
  std::array<bool, size_t{kNodes} * kNodes * kNodes> known_{};
};

template <typename Sample>
CoarseVolume(ChunkPos, Sample) -> CoarseVolume<std::invoke_result_t<Sample, BlockPos>, Sample>;

}  // namespace wold
