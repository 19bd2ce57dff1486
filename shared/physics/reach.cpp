#include "shared/physics/reach.hpp"

#include <glm/geometric.hpp>

#include "shared/voxel/ray_cast.hpp"

namespace wold {

bool within_reach(glm::dvec3 feet, BlockPos block) {
  constexpr double kSlack = 1.5;
  const glm::dvec3 eye = feet + glm::dvec3(0, kEyeHeight, 0);
  return glm::distance(eye, glm::clamp(eye, glm::dvec3(block), glm::dvec3(block) + 1.0)) <= kReachBlocks + kSlack;
}

bool in_sight(const BlockSource& land, glm::dvec3 feet, BlockPos block) {
  const glm::dvec3 head = feet + glm::dvec3(0, kEyeHeight, 0);
  const glm::dvec3 middle = glm::dvec3(block) + 0.5;
  for (const double rise : {0.0, -0.5, -1.0, 0.3, 0.6}) {
    const glm::dvec3 eye = head + glm::dvec3(0, rise, 0);
    if (cast_ray(land, head, eye, is_solid)) continue;
    bool seen = false;
    BlockBox{}.grown(1).for_each_block([&](glm::ivec3 towards) {
      if (seen) return;
      const auto hit = cast_ray(land, eye, middle + glm::dvec3(towards) * 0.49, is_solid);
      seen = !hit || hit->block == block;
    });
    if (seen) return true;
  }
  return false;
}

bool overlaps_body(glm::dvec3 feet, BlockPos block, const Physique& physique) {
  const BlockBox body = blocks_around(feet, physique);
  return glm::clamp(block, body.low, body.high) == block;
}

bool has_support(const BlockSource& land, BlockPos block) {
  BlockReader blocks(land);
  for (int axis = 0; axis < 3; ++axis) {
    for (const int side : {-1, 1}) {
      BlockPos beside = block;
      beside[axis] += side;
      if (is_tangible(blocks.find(beside).value_or(Block::kAir))) return true;
    }
  }
  return false;
}

}  // namespace wold
