#pragma once

#include "shared/noise/simplex3.hpp"
#include "shared/voxel/position.hpp"

namespace wold {

// 3D noise with features about `size` blocks across.
struct VolumeField {
  uint32_t seed;
  glm::dvec3 size;
  glm::dvec3 shift{0};

  glm::dvec3 scaled(BlockPos at) const { return glm::dvec3(at) / size + shift; }
  float operator()(BlockPos at) const {
    const glm::dvec3 point = scaled(at);
    return simplex3(seed, point.x, point.y, point.z);
  }
};

// Slow 3D fields over one chunk, sampled every four blocks and blended in between.
template <int Fields>
class CoarseVolume {
 public:
  using Value = glm::vec<Fields, float>;
  static constexpr int kSpacing = 4;
  static constexpr int kCells = kChunkSize / kSpacing;

  // adjust(y, fields) gives the value of a node at that height in the world.
  template <typename Adjust>
  CoarseVolume(ChunkPos position, const std::array<VolumeField, Fields>& fields, Adjust adjust) {
    for (int which = 0; which < Fields; ++which) sample(position.origin(), fields[which], which);
    for (int at = 0; at < kCount; ++at) values_[at] = adjust(position.origin().y + at % kNodes * kSpacing, values_[at]);
  }

  // The least and the most of each field within a cell.
  std::pair<Value, Value> bounds(glm::ivec3 cell) const {
    Value least = node(cell);
    Value most = least;
#pragma GCC unroll 7
    for (int corner = 1; corner < 8; ++corner) {
      const Value value = node(cell + glm::ivec3(corner >> 2, corner & 1, corner >> 1 & 1));
      least = glm::min(least, value);
      most = glm::max(most, value);
    }
    return {least, most};
  }

  // Calls visit(y, value) for the blocks of one column within one layer of cells.
  template <typename Visit>
  void climb(int x, int layer, int z, Visit visit) const {
    const Value below = on_layer(x, layer, z);
    const Value above = on_layer(x, layer + 1, z);
    for (int y = 0; y < kSpacing; ++y) visit(layer * kSpacing + y, glm::mix(below, above, share(y)));
  }

 private:
  static constexpr int kNodes = kCells + 1;
  static constexpr int kCount = kNodes * kNodes * kNodes;

  static float share(int block) {
    return static_cast<float>(block % kSpacing) / kSpacing;
  }

  void sample(BlockPos origin, const VolumeField& field, int which) {
    std::array<glm::dvec3, kNodes> steps{};
    for (int step = 0; step < kNodes; ++step) steps[step] = field.scaled(origin + step * kSpacing);
    std::array<std::array<double, kCount>, 3> points;
    for (int x = 0, at = 0; x < kNodes; ++x) {
      for (int z = 0; z < kNodes; ++z) {
        for (int y = 0; y < kNodes; ++y, ++at) {
          points[0][at] = steps[x].x;
          points[1][at] = steps[y].y;
          points[2][at] = steps[z].z;
        }
      }
    }
    std::array<float, kCount> noise;
    simplex3(field.seed, points[0].data(), points[1].data(), points[2].data(), noise);
    for (int at = 0; at < kCount; ++at) values_[at][which] = noise[at];
  }

  // Counted in nodes from the chunk's origin.
  Value node(glm::ivec3 at) const {
    return values_[(at.x * kNodes + at.z) * kNodes + at.y];
  }

  // In the column x, z of the chunk, at the height of a layer of nodes.
  Value on_layer(int x, int layer, int z) const {
    const glm::ivec3 low(x / kSpacing, layer, z / kSpacing);
    const auto along_z = [&](int i) {
      return glm::mix(node(low + glm::ivec3(i, 0, 0)), node(low + glm::ivec3(i, 0, 1)), share(z));
    };
    return glm::mix(along_z(0), along_z(1), share(x));
  }

  std::array<Value, kCount> values_{};
};

}  // namespace wold
