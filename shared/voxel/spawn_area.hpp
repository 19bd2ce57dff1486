#pragma once

#include "shared/voxel/position.hpp"

namespace wold {

// The protected land around the spawn point, at every height.
struct SpawnArea {
  BlockPos centre{0};
  int radius = 0;

  bool contains(BlockPos block) const {
    const glm::dvec3 away = glm::dvec3(block) - glm::dvec3(centre);
    return away.x * away.x + away.z * away.z < static_cast<double>(radius) * radius;
  }
  // Whether any of the chunk's columns lies in it. Such a stack cannot be claimed.
  bool touches(ChunkPos chunk) const { return contains(glm::clamp(centre, box_of(chunk).low, box_of(chunk).high)); }
};

}  // namespace wold
