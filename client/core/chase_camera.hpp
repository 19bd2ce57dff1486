#pragma once

#include "shared/physics/movement.hpp"
#include "shared/surface/drawn_surface.hpp"

namespace wold {

// The third-person camera: on a boom behind a point over the right shoulder. The boom shortens at once for the land
// that is drawn, and lengthens gently.
class ChaseCamera {
 public:
  void follow(const BlockSource& land, const Smoothing& smoothing, glm::dvec3 eye, Look look, double seconds);

  glm::dvec3 position() const { return position_; }
  // Where the line of sight passes the player.
  glm::dvec3 shoulder() const { return shoulder_; }

 private:
  double aside_ = 1;  // shares of their full lengths
  double behind_ = 1;
  glm::dvec3 shoulder_{0};
  glm::dvec3 position_{0};
};

}  // namespace wold
