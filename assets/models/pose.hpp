#pragma once

#include <glm/gtc/quaternion.hpp>

#include "assets/models/mesh.hpp"

namespace wold::sculpt {

// Degrees. Positive pitch lowers the nose and swings a hanging limb back, yaw turns left, roll raises the left side.
glm::quat rotation(glm::vec3 pitch_yaw_roll);

// How a bone differs from the bind pose, in its parent's frame.
struct Joint {
  glm::quat turn{1, 0, 0, 0};
  glm::vec3 shift{0};
  glm::vec3 scale{1};  // only for bones without children
};

// Pose the trunk first and the legs last: `reach` works from where the hip is at that moment.
class Pose {
 public:
  explicit Pose(const Skeleton& bones) : skeleton(bones), joints(bones.size()) {}

  // These add to what the bone already has.
  void turn(int bone, glm::vec3 pitch_yaw_roll);
  void shift(int bone, glm::vec3 metres) { joints[bone].shift += metres; }
  // Turns the left bone for side 1, and its twin the mirrored way for side -1.
  void turn_side(int side, int left, glm::vec3 pitch_yaw_roll);
  void turn_both(int left, glm::vec3 pitch_yaw_roll);
  void close_eyes(int eyes, float amount) { joints[eyes].scale.y = 1 - 0.85F * amount; }

  // Bends a leg to put its ankle at a point of the model's space, or as much higher as keeps the toes above ground.
  void reach(const Leg& leg, glm::vec3 ankle, glm::quat foot = {1, 0, 0, 0});

  // Swings a limb up or down, by `amount` of the way that brings its joint `end` to this height.
  void lay(int limb, int end, float height, float amount);
  // Raises the whole creature by as much as it is more than `sink` metres under the ground.
  void keep_above_ground(const Mesh& mesh, float sink = 0);

  glm::quat orientation(int bone) const;
  // Where a point of the bind pose goes if it follows this bone.
  glm::vec3 carry(int bone, glm::vec3 point) const;
  glm::vec3 place(int bone) const { return carry(bone, skeleton[bone].at); }
  float lowest(const Mesh& mesh) const;

  const Skeleton& skeleton;
  std::vector<Joint> joints;

 private:
  void orient(int bone, glm::quat in_model);
  void aim_girdle(const Leg& leg, glm::vec3 ankle);
  glm::quat bend(int upper, glm::vec3 middle, glm::vec3 end, float lower_length, glm::vec3 target);
};

}  // namespace wold::sculpt
