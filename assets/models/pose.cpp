#include "assets/models/pose.hpp"

#include <algorithm>
#include <limits>

namespace wold::sculpt {
namespace {

// Of a limb's full length. Knees stay bent a little, so that they never snap and the game can fit them to slopes.
constexpr float kLongestReach = 0.996F;

glm::quat frame(glm::vec3 along, glm::vec3 hinge) {
  along = glm::normalize(along);
  return glm::quat_cast(glm::mat3(hinge, along, glm::cross(hinge, along)));
}

}  // namespace

glm::quat rotation(glm::vec3 pitch_yaw_roll) {
  const glm::vec3 angles = glm::radians(pitch_yaw_roll);
  return glm::angleAxis(angles.y, glm::vec3(0, 1, 0)) * glm::angleAxis(angles.x, glm::vec3(1, 0, 0)) *
         glm::angleAxis(angles.z, glm::vec3(0, 0, 1));
}

void Pose::turn(int bone, glm::vec3 pitch_yaw_roll) {
  joints[bone].turn = rotation(pitch_yaw_roll) * joints[bone].turn;
}

void Pose::turn_side(int side, int left, glm::vec3 pitch_yaw_roll) {
  turn(skeleton.on_side(side, left), pitch_yaw_roll * glm::vec3(1, side, side));
}

void Pose::turn_both(int left, glm::vec3 pitch_yaw_roll) {
  for (const int side : {1, -1}) turn_side(side, left, pitch_yaw_roll);
}

glm::quat Pose::orientation(int bone) const {
  return bone < 0 ? glm::quat(1, 0, 0, 0) : orientation(skeleton[bone].parent) * joints[bone].turn;
}

glm::vec3 Pose::carry(int bone, glm::vec3 point) const {
  for (; bone >= 0; bone = skeleton[bone].parent) {
    const Joint& joint = joints[bone];
    point = skeleton[bone].at + joint.shift + joint.turn * (joint.scale * (point - skeleton[bone].at));
  }
  return point;
}

float Pose::lowest(const Mesh& mesh) const {
  float height = std::numeric_limits<float>::max();
  for (const Face& face : mesh.faces) {
    for (const auto& [at, skin] : face.corners) {
      height = std::min(height, glm::mix(carry(skin.bone, at).y, carry(skin.other, at).y, skin.share));
    }
  }
  return height;
}

void Pose::keep_above_ground(const Mesh& mesh, float sink) {
  shift(0, {0, std::max(0.0F, -lowest(mesh) - sink), 0});
}

void Pose::orient(int bone, glm::quat in_model) {
  joints[bone].turn = glm::normalize(glm::inverse(orientation(skeleton[bone].parent)) * in_model);
}

void Pose::lay(int limb, int end, float height, float amount) {
  const glm::vec3 span = place(end) - place(limb);
  const float rise = std::clamp((height - place(limb).y) / glm::length(span), -1.0F, 1.0F);
  const float radians = std::asin(rise) - std::asin(glm::normalize(span).y);
  orient(limb, glm::angleAxis(amount * radians, glm::normalize(glm::cross(span, {0, 1, 0}))) * orientation(limb));
}

// Two-segment IK, in which the joint folds the way that it does in the bind pose. Turns `upper`, and returns the
// orientation that the lower segment needs.
glm::quat Pose::bend(int upper, glm::vec3 middle, glm::vec3 end, float lower_length, glm::vec3 target) {
  const glm::vec3 start = skeleton[upper].at;
  const float upper_length = glm::distance(start, middle);
  const glm::vec3 span = target - place(upper);
  const glm::vec3 along = glm::normalize(span);
  const float distance = std::clamp(glm::length(span), std::abs(upper_length - lower_length) + 0.02F,
                                    kLongestReach * (upper_length + lower_length));

  const glm::quat parent = orientation(skeleton[upper].parent);
  const glm::vec3 bind_hinge = glm::normalize(glm::cross(middle - start, end - start));
  const glm::vec3 hinge = glm::quat(parent * glm::normalize(end - start), along) * parent * bind_hinge;
  const float advance =
      (distance * distance + upper_length * upper_length - lower_length * lower_length) / (2 * distance);
  const glm::vec3 joint =
      along * advance + glm::cross(along, hinge) * std::sqrt(upper_length * upper_length - advance * advance);

  orient(upper, frame(joint, hinge) * glm::inverse(frame(middle - start, bind_hinge)));
  return frame(along * distance - joint, hinge) * glm::inverse(frame(end - middle, bind_hinge));
}

// Turns the first of three segments, which also slides over the ribs, as a shoulder blade does.
void Pose::aim_girdle(const Leg& leg, glm::vec3 ankle) {
  const glm::vec3 top = skeleton[leg.girdle].at;
  const glm::vec3 hip = skeleton[leg.thigh].at;
  const glm::vec3 foot = skeleton[leg.foot].at;
  const glm::quat to_parent = glm::inverse(orientation(skeleton[leg.girdle].parent));
  shift(leg.girdle, {0, 0, 0.15F * (to_parent * (ankle - place(leg.girdle)) - (foot - top)).z});

  const glm::vec3 span = ankle - place(leg.girdle);
  // Under weight the upper joint gives and the lower one stays firm; both fold when the foot is drawn up.
  const float folded = std::max(0.0F, 1 - glm::length(span) / glm::distance(top, foot));
  const float lower = glm::distance(hip, foot) * (1 - folded * glm::smoothstep(0.0F, 0.45F, folded));
  const float lacking = glm::length(span) - kLongestReach * (glm::distance(top, hip) + lower);
  if (lacking > 0) shift(leg.girdle, to_parent * glm::normalize(span) * lacking);
  bend(leg.girdle, hip, foot, lower, ankle);
}

void Pose::reach(const Leg& leg, glm::vec3 ankle, glm::quat foot) {
  const glm::vec3 knee = skeleton[leg.shin].at;
  const glm::vec3 end = skeleton[leg.foot].at;
  for (const float ahead : {leg.toe, -0.4F * leg.toe})
    ankle.y = std::max(ankle.y, -(foot * glm::vec3(0, -end.y, ahead)).y);
  if (leg.girdle >= 0) aim_girdle(leg, ankle);
  orient(leg.shin, bend(leg.thigh, knee, end, glm::distance(knee, end), ankle));
  orient(leg.foot, foot);
}

}  // namespace wold::sculpt
