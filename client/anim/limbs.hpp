#pragma once

#include "client/anim/rig.hpp"

// Changes to a pose after its clips are mixed. `places` is that pose's, from place_nodes; all is in the model's space.
namespace wold {

// Turns the upper body and the head: to the right and upwards, in radians.
void turn_to_look(const Rig& rig, std::span<const glm::mat4> places, float yaw, float pitch, Pose& pose);

// Two-bone inverse kinematics: takes the ankle as near to a point as the leg reaches, with the knee on the side where
// the pose had it, and turns the foot from how the pose had it.
void bend_leg(const Model& model, const Leg& leg, std::span<const glm::mat4> places, glm::vec3 ankle,
              glm::quat foot_turn, Pose& pose);

// How far the hip has to come down for the ankle to get to a point. Negative if there is room to spare.
float shortfall(const Leg& leg, std::span<const glm::mat4> places, glm::vec3 ankle, glm::vec3 up);

}  // namespace wold
