#pragma once

#include "shared/surface/smoothing.hpp"

namespace wold {

// The triangles that are drawn in a small box, for putting feet and cameras on what the player sees.
class DrawnSurface {
 public:
  DrawnSurface(const BlockSource& land, const BlockBox& box, const Smoothing& smoothing);

  // The distance along a unit direction to the first triangle that faces the ray.
  std::optional<double> distance(glm::dvec3 from, glm::vec3 direction, double limit) const;

 private:
  glm::dvec3 origin_;
  std::vector<std::array<glm::vec3, 3>> triangles_;
};

}  // namespace wold
