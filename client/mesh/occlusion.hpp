#pragma once

#include "client/mesh/mesher.hpp"

namespace wold {

// Ambient occlusion at a vertex, from the opaque blocks within three of it. 255 is wide open.
class Occlusion {
 public:
  // The lattice is the chunk and kMeshMargin.
  explicit Occlusion(const Lattice& lattice);

  uint8_t smooth_openness(const glm::ivec3& vertex, const glm::vec3& offset, const glm::vec3& normal) const;
  uint8_t square_openness(glm::ivec3 vertex, glm::ivec3 normal) const;

 private:
  static constexpr int kSide = kChunkSize + 2 * kMeshMargin + 1;
  using Column = std::array<uint8_t, 48>;

  float opaque_share(const glm::ivec3& low, const glm::ivec3& size) const;
  glm::vec3 away_from_land(const glm::ivec3& vertex) const;

  // For each vertex, the opaque blocks that are before it on all three axes. The sums wrap, which does no harm to
  // their differences, since no box has more than 216 blocks.
  std::vector<Column> sums_ = std::vector<Column>(kSide * kSide);
};

}  // namespace wold
