#include "client/core/chase_camera.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace wold {
namespace {

constexpr double kBoomBlocks = 3.6;
constexpr double kAsideBlocks = 0.85;
constexpr double kAboveBlocks = 0.3;
constexpr double kClearance = 0.22;
constexpr double kEaseSeconds = 0.25;

// The share of an arm that is free. Rays fan out to all sides of its end, so that it keeps off what it passes too.
double free_share(const DrawnSurface& surface, glm::dvec3 from, glm::dvec3 arm) {
  double share = 1;
  for (const Face& face : kFaces) {
    const glm::dvec3 ray = arm + glm::dvec3(face.normal) * kClearance;
    const double length = glm::length(ray);
    if (const auto hit = surface.distance(from, ray / length, length))
      share = std::min(share, (*hit - kClearance) / length);
  }
  return std::max(share, 0.0);
}

}  // namespace

void ChaseCamera::follow(const BlockSource& land, const Smoothing& smoothing, glm::dvec3 eye, Look look,
                         double seconds) {
  const glm::dvec3 right = glm::cross(Look{look.yaw}.direction(), glm::dvec3(0, 1, 0));
  const glm::dvec3 aside = right * kAsideBlocks + glm::dvec3(0, kAboveBlocks, 0);
  const glm::dvec3 behind = -look.direction() * kBoomBlocks;
  const BlockBox swept{block_at(glm::min(eye, eye + behind)), block_at(glm::max(eye, eye + behind))};
  const DrawnSurface surface(land, swept.grown(2), smoothing);

  const auto extend = [&](double& share, glm::dvec3 from, glm::dvec3 arm) {
    share = std::min(1 - (1 - share) * std::exp(-seconds / kEaseSeconds), free_share(surface, from, arm));
    return from + arm * share;
  };
  shoulder_ = extend(aside_, eye, aside);
  position_ = extend(behind_, shoulder_, behind);
}

}  // namespace wold
