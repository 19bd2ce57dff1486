#include "client/anim/limbs.hpp"

#include <algorithm>

namespace wold {
namespace {

constexpr float kTiny = 1e-12F;

glm::vec3 unit(glm::vec3 vector) {
  return vector / (glm::length(vector) + kTiny);
}

// Applies a turn that is given in the model's space, and leaves it to the node's parents to add theirs.
void turn_node(const Model& model, int node, std::span<const glm::mat4> places, glm::quat turn, Pose& pose) {
  if (node < 0) return;
  const int parent = model.nodes[node].parent;
  const glm::mat3 axes = parent < 0 ? glm::mat3(1) : glm::mat3(places[parent]);
  const glm::mat3 directions(unit(axes[0]), unit(axes[1]), unit(axes[2]));
  // A mirror reverses the sense of a turn.
  const glm::vec3 axis = glm::vec3(turn.x, turn.y, turn.z) * directions * glm::determinant(directions);
  pose[node].rotation = glm::normalize(glm::quat(turn.w, axis) * pose[node].rotation);
}

}  // namespace

void turn_to_look(const Rig& rig, std::span<const glm::mat4> places, float yaw, float pitch, Pose& pose) {
  const auto turn = [&](int node, float yaw_share, float pitch_share) {
    const glm::quat rotation =
        glm::angleAxis(-yaw * yaw_share, glm::vec3(0, 1, 0)) * glm::angleAxis(-pitch * pitch_share, glm::vec3(1, 0, 0));
    turn_node(*rig.model, node, places, rotation, pose);
  };
  turn(rig.spine, 0.3F, 0);
  turn(rig.chest, 0.35F, 0.15F);
  turn(rig.head, 0.35F, 0.45F);
}

void bend_leg(const Model& model, const Leg& leg, std::span<const glm::mat4> places, glm::vec3 ankle,
              glm::quat foot_turn, Pose& pose) {
  const glm::vec3 hip(places[leg.thigh][3]);
  const glm::vec3 thigh = glm::vec3(places[leg.shin][3]) - hip;
  const glm::vec3 shin = places[leg.foot][3] - places[leg.shin][3];
  const float upper = glm::length(thigh);
  const float lower = glm::length(shin);
  if (std::min({upper, lower, glm::distance(ankle, hip), glm::length(thigh + shin)}) <= 1e-3F * (upper + lower)) return;

  // A straight leg does not show which way it bends, and then the knee goes forwards.
  const glm::vec3 was = unit(thigh + shin);
  const glm::vec3 leaning = thigh + glm::vec3(0, 0, 0.01F * upper);
  const glm::vec3 towards = unit(ankle - hip);
  const glm::vec3 knee_side = glm::quat(was, towards) * unit(leaning - was * glm::dot(leaning, was));
  const float span = std::clamp(glm::distance(ankle, hip), std::abs(upper - lower), upper + lower);
  const float along = (upper * upper - lower * lower + span * span) / (2 * span);
  const glm::vec3 knee = towards * along + knee_side * std::sqrt(std::max(upper * upper - along * along, 0.0F));

  const glm::quat at_hip(unit(thigh), unit(knee));
  const glm::quat at_knee(unit(shin), glm::conjugate(at_hip) * unit(towards * span - knee));
  turn_node(model, leg.thigh, places, at_hip, pose);
  turn_node(model, leg.shin, places, at_knee, pose);
  turn_node(model, leg.foot, places, glm::conjugate(at_hip * at_knee) * foot_turn, pose);
}

float shortfall(const Leg& leg, std::span<const glm::mat4> places, glm::vec3 ankle, glm::vec3 up) {
  // A knee that straightens fully is seen to snap.
  constexpr float kStraightest = 0.99F;
  const glm::vec4 hip = places[leg.thigh][3];
  const glm::vec4 knee = places[leg.shin][3];
  const glm::vec4 posed = places[leg.foot][3];
  const float length =
      std::max(kStraightest * (glm::distance(hip, knee) + glm::distance(knee, posed)), glm::distance(hip, posed));
  const glm::vec3 span = glm::vec3(hip) - ankle;
  const float rise = glm::dot(span, up);
  return rise - std::sqrt(std::max(length * length - glm::dot(span, span) + rise * rise, 0.0F));
}

}  // namespace wold
