#pragma once

#include <span>
#include <vector>

#include "server/worldgen/fields.hpp"

// The geometry of a road, for the generator and for admins.
namespace wold {

inline constexpr float kRoadRadius = 2.2F;
inline constexpr double kSteepestRoad = 0.25;

// Points a few blocks apart along the middle of its surface.
using Road = std::vector<glm::dvec3>;

inline Spot spot_of(glm::dvec3 point) {
  return {point.x, point.z};
}

// The Catmull-Rom spline through two or more points.
Road road_through(std::span<const glm::dvec3> points);

// Changes heights until no part is steeper than kSteepestRoad. False if the ends, which stay, are too far apart for it.
bool ease_grade(Road& road);

// The nearest of the stretches of road that it has been shown, as seen from one column.
class Roadside {
 public:
  void consider(Spot column, glm::dvec3 from, glm::dvec3 to);

  float distance() const { return distance_; }
  // Weighted by nearness, so that it has no step where roads meet or bend.
  float height() const { return static_cast<float>(heights_ / weights_); }

 private:
  float distance_ = 1e6F;
  double heights_ = 0;
  double weights_ = 1e-30;
};

}  // namespace wold
