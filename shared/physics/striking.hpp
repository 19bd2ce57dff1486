#pragma once

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vec2.hpp>
#include <utility>

#include "shared/physics/movement.hpp"

// What a body can see and hit. The server rules by these; clients ask them first to avoid refusals.
namespace wold {

// From a player's eye to the nearest point of the target.
inline constexpr double kStrikeBlocks = 3.5;
inline constexpr int kStrikeSteps = 10;
// A blow is judged against where the attacker saw its target, up to this many steps ago.
inline constexpr uint32_t kLongestRewindSteps = 10;

// A body's box at one place.
struct Bulk {
  glm::dvec3 feet{0};
  Physique physique;

  glm::dvec3 low() const { return feet - glm::dvec3(physique.radius, 0, physique.radius); }
  glm::dvec3 high() const { return feet + glm::dvec3(physique.radius, physique.height, physique.radius); }
  glm::dvec3 at_height(double share) const { return feet + glm::dvec3(0, share * physique.height, 0); }
  glm::dvec3 eye() const { return at_height(kEyeHeight / kBodyHeight); }
  double distance_to(glm::dvec3 point) const { return glm::distance(point, glm::clamp(point, low(), high())); }
  // How far along a ray of unit direction the box begins.
  std::optional<double> entered_by(glm::dvec3 from, glm::dvec3 direction) const;
};

// Glass and leaves hide nobody.
bool can_see(const BlockSource& land, glm::dvec3 eye, const Bulk& target);
// Anything solid stops a blow.
bool can_touch(const BlockSource& land, glm::dvec3 eye, const Bulk& target);

// Level, from one point to another.
Look look_towards(glm::dvec3 from, glm::dvec3 to);

inline double level_distance(glm::dvec3 a, glm::dvec3 b) {
  return glm::length(glm::dvec2(a.x - b.x, a.z - b.z));
}

}  // namespace wold
