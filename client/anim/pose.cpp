#include "client/anim/pose.hpp"

#include <algorithm>

namespace wold {
namespace {

glm::vec3 between(glm::vec3 from, glm::vec3 to, float share) {
  return glm::mix(from, to, share);
}

glm::quat between(glm::quat from, glm::quat to, float share) {
  return glm::normalize(glm::slerp(from, to, share));
}

template <typename Value>
void sample(const Track<Value>& track, float seconds, Value& value) {
  if (track.values.empty()) return;
  const size_t next = std::ranges::upper_bound(track.seconds, seconds) - track.seconds.begin();
  if (next == 0 || next == track.values.size() || track.stepped) {
    value = track.values[std::max<size_t>(next, 1) - 1];
    return;
  }
  const float share = (seconds - track.seconds[next - 1]) / (track.seconds[next] - track.seconds[next - 1]);
  value = between(track.values[next - 1], track.values[next], share);
}

Pose gather(const Model& model, Transform Node::*which) {
  Pose pose;
  pose.reserve(model.nodes.size());
  for (const Node& node : model.nodes) pose.push_back(node.*which);
  return pose;
}

}  // namespace

glm::mat4 matrix_of(const Transform& transform) {
  glm::mat4 matrix = glm::mat4_cast(transform.rotation);
  for (int axis = 0; axis < 3; ++axis) matrix[axis] *= transform.scale[axis];
  matrix[3] = glm::vec4(transform.translation, 1);
  return matrix;
}

Transform blend(const Transform& from, const Transform& to, float share) {
  return {between(from.translation, to.translation, share), between(from.rotation, to.rotation, share),
          between(from.scale, to.scale, share)};
}

Pose rest_pose(const Model& model) {
  return gather(model, &Node::rest);
}

Pose bind_pose(const Model& model) {
  return gather(model, &Node::bind);
}

Pose pose_at(const Model& model, const Clip& clip, float seconds) {
  Pose pose = rest_pose(model);
  for (const Channel& channel : clip.channels) {
    Transform& transform = pose[channel.node];
    sample(channel.translation, seconds, transform.translation);
    sample(channel.rotation, seconds, transform.rotation);
    sample(channel.scale, seconds, transform.scale);
  }
  return pose;
}

std::vector<glm::mat4> place_nodes(const Model& model, const Pose& pose) {
  std::vector<glm::mat4> places(pose.size());
  for (size_t node = 0; node < pose.size(); ++node) {
    const int parent = model.nodes[node].parent;
    places[node] = parent < 0 ? matrix_of(pose[node]) : places[parent] * matrix_of(pose[node]);
  }
  return places;
}

std::vector<glm::mat4> skin_of(const Model& model, std::span<const glm::mat4> places) {
  std::vector<glm::mat4> skin;
  skin.reserve(model.joints.size());
  for (const Joint& joint : model.joints) skin.push_back(places[joint.node] * joint.inverse_bind);
  return skin;
}

std::vector<glm::mat4> skin_of(const Model& model, const Pose& pose) {
  return skin_of(model, place_nodes(model, pose));
}

glm::mat4 skinning(const SkinVertex& vertex, std::span<const glm::mat4> skin) {
  glm::mat4 sum = skin[vertex.joints[0]] * vertex.weights[0];
  for (int i = 1; i < 4 && vertex.weights[i] > 0; ++i) sum += skin[vertex.joints[i]] * vertex.weights[i];
  return sum;
}

glm::vec3 skinned_position(const SkinVertex& vertex, std::span<const glm::mat4> skin) {
  return skinning(vertex, skin) * glm::vec4(vertex.position, 1);
}

Extent extent_of(const Model& model, std::span<const glm::mat4> skin, GearMask gear) {
  Extent extent;
  for (const SkinVertex& vertex : model.vertices) {
    if ((gear >> vertex.gear & 1) != 0) extent.add(skinned_position(vertex, skin));
  }
  return extent;
}

double area_of(const Model& model, std::span<const glm::mat4> skin) {
  double area = 0;
  for (const ModelPart& part : model.parts) {
    const auto corner = [&](size_t i) { return glm::dvec3(skinned_position(model.vertices[part.indices[i]], skin)); };
    for (size_t i = 0; i < part.indices.size(); i += 3) {
      const glm::dvec3 first = corner(i);
      area += glm::length(glm::cross(corner(i + 1) - first, corner(i + 2) - first)) / 2;
    }
  }
  return area;
}

GearMask gear_mask(const Model& model, const std::vector<std::string>& worn) {
  GearMask mask = kBodyOnly;
  for (const std::string& name : worn) {
    const auto found = std::ranges::find(model.gear, name);
    if (found != model.gear.end()) mask |= 2U << (found - model.gear.begin());
  }
  return mask;
}

}  // namespace wold
