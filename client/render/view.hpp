#pragma once

#include <glm/mat4x4.hpp>

#include "client/render/scene.hpp"

namespace wold {

inline constexpr float kNearPlane = 0.05F;

// A camera's geometry. Everything is measured from the camera, so that floats are as exact at the world's edge as
// at its middle. Depth is reversed and has no far plane: it is kNearPlane over the distance ahead.
struct View {
  View(const Camera& camera, glm::ivec2 pixels);

  glm::vec3 relative(glm::dvec3 point) const { return point - position; }
  // In pixels from the top left. Nothing for a point behind the camera.
  std::optional<glm::vec2> project(glm::dvec3 point) const;

  glm::dvec3 position;
  glm::ivec2 size;
  // The ray through (x, y) in device coordinates is forward + x · right + y · up.
  glm::vec3 forward;
  glm::vec3 right;
  glm::vec3 up;
  glm::mat4 to_clip;
};

// Whether some of a box may lie between the four side planes of a projection.
bool may_be_visible(const glm::mat4& to_clip, glm::vec3 low, glm::vec3 high);
// The same for a ball on its way between two points.
bool may_sweep_into_view(const glm::mat4& to_clip, glm::vec3 from, glm::vec3 to, float radius);

}  // namespace wold
