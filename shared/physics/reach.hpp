#pragma once

#include "shared/physics/movement.hpp"

// What a body can dig and build. The server rules by these; clients ask them first to avoid refusals.
namespace wold {

// How far from the eye a player aims.
inline constexpr double kReachBlocks = 5;

// Both allow for a camera that follows the drawn surface, and so lies up to a block from the body's own eye.
bool within_reach(glm::dvec3 feet, BlockPos block);
bool in_sight(const BlockSource& land, glm::dvec3 feet, BlockPos block);

bool overlaps_body(glm::dvec3 feet, BlockPos block, const Physique& physique = {});
// Whether a block placed here would touch another.
bool has_support(const BlockSource& land, BlockPos block);

}  // namespace wold
