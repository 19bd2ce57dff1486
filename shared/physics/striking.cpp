#include "shared/physics/striking.hpp"

#include <algorithm>

#include "shared/voxel/ray_cast.hpp"

namespace wold {
namespace {

bool any_part_clear(const BlockSource& land, glm::dvec3 eye, const Bulk& target, bool (*stops)(Block)) {
  return std::ranges::any_of(std::array{0.95, 0.5, 0.15},
                             [&](double share) { return !cast_ray(land, eye, target.at_height(share), stops); });
}

}  // namespace

std::optional<double> Bulk::entered_by(glm::dvec3 from, glm::dvec3 direction) const {
  double enters = 0;
  double leaves = std::numeric_limits<double>::infinity();
  for (int axis = 0; axis < 3; ++axis) {
    const double along = direction[axis] != 0 ? direction[axis] : 1e-12;
    const double first = (low()[axis] - from[axis]) / along;
    const double second = (high()[axis] - from[axis]) / along;
    enters = std::max(enters, std::min(first, second));
    leaves = std::min(leaves, std::max(first, second));
  }
  return enters <= leaves ? std::optional(enters) : std::nullopt;
}

bool can_see(const BlockSource& land, glm::dvec3 eye, const Bulk& target) {
  return any_part_clear(land, eye, target, [](Block block) { return kind_of(block).opaque; });
}

bool can_touch(const BlockSource& land, glm::dvec3 eye, const Bulk& target) {
  return any_part_clear(land, eye, target, is_solid);
}

Look look_towards(glm::dvec3 from, glm::dvec3 to) {
  return Look::from_degrees(glm::degrees(std::atan2(to.x - from.x, from.z - to.z)), 0);
}

}  // namespace wold
