#pragma once

#include "shared/voxel/block_source.hpp"

namespace wold {

struct RayHit {
  BlockPos block;
  glm::ivec3 normal;  // of the face that the ray entered; zero if it started inside
};

// The first whole block between two points for which `stops` holds.
std::optional<RayHit> cast_ray(const BlockSource& land, glm::dvec3 from, glm::dvec3 to, bool (*stops)(Block));

}  // namespace wold
