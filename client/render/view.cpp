#include "client/render/view.hpp"

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>

namespace wold {
namespace {

std::array<glm::vec4, 4> side_planes(const glm::mat4& to_clip) {
  const glm::mat4 rows = glm::transpose(to_clip);
  return {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1], rows[3] - rows[1]};
}

}  // namespace

View::View(const Camera& camera, glm::ivec2 pixels) : position(camera.position), size(pixels) {
  const double yaw = glm::radians(camera.yaw_degrees);
  const double pitch = glm::radians(camera.pitch_degrees);
  const auto half_height = static_cast<float>(std::tan(glm::radians(camera.vertical_fov_degrees) / 2));
  const glm::vec3 across(std::cos(yaw), 0, std::sin(yaw));
  forward = glm::vec3(std::sin(yaw) * std::cos(pitch), std::sin(pitch), -std::cos(yaw) * std::cos(pitch));
  right = across * (half_height * size.x / size.y);
  up = glm::cross(across, forward) * half_height;
  to_clip = glm::transpose(glm::mat4(glm::vec4(right / glm::dot(right, right), 0), glm::vec4(up / glm::dot(up, up), 0),
                                     glm::vec4(0, 0, 0, kNearPlane), glm::vec4(forward, 0)));
}

std::optional<glm::vec2> View::project(glm::dvec3 point) const {
  const glm::vec4 clip = to_clip * glm::vec4(relative(point), 1);
  if (clip.w < kNearPlane) return std::nullopt;
  return (glm::vec2(clip.x, -clip.y) / clip.w * 0.5F + 0.5F) * glm::vec2(size);
}

bool may_be_visible(const glm::mat4& to_clip, glm::vec3 low, glm::vec3 high) {
  for (const glm::vec4 plane : side_planes(to_clip)) {
    const glm::vec3 furthest = glm::max(glm::vec3(plane) * low, glm::vec3(plane) * high);
    if (furthest.x + furthest.y + furthest.z + plane.w < 0) return false;
  }
  return true;
}

bool may_sweep_into_view(const glm::mat4& to_clip, glm::vec3 from, glm::vec3 to, float radius) {
  return std::ranges::all_of(side_planes(to_clip), [&](glm::vec4 plane) {
    const glm::vec3 inward(plane);
    return std::max(glm::dot(inward, from), glm::dot(inward, to)) + plane.w >= -radius * glm::length(inward);
  });
}

}  // namespace wold
