#pragma once

#include <limits>
#include <span>

#include "client/anim/model.hpp"

namespace wold {

// Each node's transform relative to its parent.
using Pose = std::vector<Transform>;

glm::mat4 matrix_of(const Transform& transform);
Transform blend(const Transform& from, const Transform& to, float share);

Pose rest_pose(const Model& model);
Pose bind_pose(const Model& model);
// Before a track's first key and after its last, that key holds.
Pose pose_at(const Model& model, const Clip& clip, float seconds);

// Each node's transform in the model's space.
std::vector<glm::mat4> place_nodes(const Model& model, const Pose& pose);
// A matrix for each joint, which takes a vertex to its posed place.
std::vector<glm::mat4> skin_of(const Model& model, std::span<const glm::mat4> places);
std::vector<glm::mat4> skin_of(const Model& model, const Pose& pose);
// shaders/figure.vert does the same.
glm::mat4 skinning(const SkinVertex& vertex, std::span<const glm::mat4> skin);
glm::vec3 skinned_position(const SkinVertex& vertex, std::span<const glm::mat4> skin);

struct Extent {
  glm::vec3 low{std::numeric_limits<float>::max()};
  glm::vec3 high{std::numeric_limits<float>::lowest()};

  void add(glm::vec3 point) {
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  glm::vec3 size() const { return high - low; }
  glm::vec3 middle() const { return (low + high) / 2.0F; }
};

Extent extent_of(const Model& model, std::span<const glm::mat4> skin, GearMask gear);
double area_of(const Model& model, std::span<const glm::mat4> skin);
// Names that the model lacks are ignored.
GearMask gear_mask(const Model& model, const std::vector<std::string>& worn);

}  // namespace wold
