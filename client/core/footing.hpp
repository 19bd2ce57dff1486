#pragma once

#include "shared/surface/drawn_surface.hpp"

namespace wold {

// Bodies move on whole blocks. This follows one from frame to frame and puts its feet on the surface that is drawn.
class Footing {
 public:
  glm::dvec3 follow(const BlockSource& land, const Smoothing& smoothing, glm::dvec3 body_feet, bool on_ground,
                    double seconds);

 private:
  std::optional<glm::dvec3> last_body_;
  double last_target_ = 0;
  double sink_ = 0;   // of the drawn feet below the body's, kept through a jump
  double error_ = 0;  // what is left of a sudden change, which is eased in
};

// The camera over drawn feet, kept under the drawn ceiling and off the drawn walls.
glm::dvec3 place_eye(const BlockSource& land, const Smoothing& smoothing, glm::dvec3 body_feet, double drawn_feet_y);

}  // namespace wold
