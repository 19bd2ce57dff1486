#include "shared/voxel/ray_cast.hpp"

#include <limits>

namespace wold {

std::optional<RayHit> cast_ray(const BlockSource& land, glm::dvec3 from, glm::dvec3 to, bool (*stops)(Block)) {
  const glm::dvec3 span = to - from;
  RayHit hit{block_at(from), {0, 0, 0}};
  // Along each axis: the fraction of the ray at the next block border, and between two borders.
  glm::dvec3 next(std::numeric_limits<double>::infinity());
  glm::dvec3 stride(0);
  for (int axis = 0; axis < 3; ++axis) {
    if (span[axis] == 0) continue;
    next[axis] = (hit.block[axis] + (span[axis] > 0 ? 1 : 0) - from[axis]) / span[axis];
    stride[axis] = 1 / std::abs(span[axis]);
  }
  BlockReader blocks(land);
  while (!stops(blocks.get(hit.block))) {
    int axis = next.x < next.y ? 0 : 1;
    if (next.z < next[axis]) axis = 2;
    if (!(next[axis] <= 1)) return std::nullopt;
    next[axis] += stride[axis];
    hit.normal = {0, 0, 0};
    hit.normal[axis] = span[axis] > 0 ? -1 : 1;
    hit.block -= hit.normal;
  }
  return hit;
}

}  // namespace wold
