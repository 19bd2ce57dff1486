#include "server/worldgen/road.hpp"

#include <algorithm>

namespace wold {
namespace {

constexpr double kPointSpacing = 4;

}  // namespace

Road road_through(std::span<const glm::dvec3> points) {
  Road road;
  for (size_t i = 0; i + 1 < points.size(); ++i) {
    const glm::dvec3 from = points[i];
    const glm::dvec3 to = points[i + 1];
    const double length = glm::distance(from, to);
    // A tangent is no longer than its span, so a short span between long ones makes no loop.
    const auto tangent = [&](glm::dvec3 chord) { return chord * std::min(0.5, length / (glm::length(chord) + 1e-9)); };
    const glm::dvec3 leaving = i > 0 ? tangent(to - points[i - 1]) : to - from;
    const glm::dvec3 arriving = i + 2 < points.size() ? tangent(points[i + 2] - from) : to - from;
    const int steps = 1 + static_cast<int>(length / kPointSpacing);
    for (int step = 0; step < steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      road.push_back(from + (to - from) * (t * t * (3 - 2 * t)) + (leaving * (1 - t) - arriving * t) * (t * (1 - t)));
    }
  }
  road.push_back(points.back());
  return road;
}

bool ease_grade(Road& road) {
  // How much the road may have climbed by each point.
  std::vector<double> climb(road.size());
  for (size_t i = 1; i < road.size(); ++i) {
    climb[i] = climb[i - 1] + kSteepestRoad * glm::distance(spot_of(road[i - 1]), spot_of(road[i]));
  }
  if (std::abs(road.back().y - road.front().y) > climb.back()) return false;
  const auto keep_near = [&](Road& eased, size_t point, size_t other) {
    const double most = std::abs(climb[point] - climb[other]);
    eased[point].y = std::clamp(eased[point].y, eased[other].y - most, eased[other].y + most);
  };
  // Easing from one end alone would push every cutting and bank towards the other.
  const size_t last = road.size() - 1;
  Road back = road;
  for (size_t i = 1; i < last; ++i) {
    keep_near(road, i, last);
    keep_near(road, i, i - 1);
    keep_near(back, last - i, 0);
    keep_near(back, last - i, last - i + 1);
  }
  for (size_t i = 1; i < last; ++i) road[i].y = (road[i].y + back[i].y) / 2;
  return true;
}

void Roadside::consider(Spot column, glm::dvec3 from, glm::dvec3 to) {
  const glm::dvec3 nearest = glm::mix(from, to, share_along(spot_of(from), spot_of(to), column));
  const double distance = glm::distance(spot_of(nearest), column);
  distance_ = std::min(distance_, static_cast<float>(distance));
  const double spread = 4 + distance * distance;
  const double weight = 1 / (spread * spread * spread * spread);
  heights_ += weight * nearest.y;
  weights_ += weight;
}

}  // namespace wold
