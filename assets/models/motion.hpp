#pragma once

#include <initializer_list>

#include "assets/models/model.hpp"

namespace wold::sculpt {

// Poses the creature for a time t, which runs from 0 to 1 over the clip.
using Motion = std::function<void(Pose& pose, float t)>;

void add_clip(Model& model, const std::string& name, float seconds, const Motion& motion);

// A cosine with a period of 1.
float wave(float turns);
// Eases from each {time, value} to the next, and holds the first and the last.
float ease(float t, std::initializer_list<glm::vec2> keys);
// Rises from 0 to 1 and falls back.
float pulse(float t, float start, float peak, float end);
// 0 to 1 as a thing topples: faster and faster, then a small bounce.
float topple(float t, float start, float impact);

struct Gait {
  float speed;       // m/s
  float seconds;     // of one cycle, in which each foot steps once
  float planted;     // the share of the cycle that a foot is on the ground
  float lift;        // metres
  float curl;        // degrees that a lifted foot points down
  float kick = 0;    // 0 to 1: how early in its swing the foot is highest
  float behind = 0;  // metres from under the hip to the middle of the step
  float narrow = 0;  // 0 to 1: how far the feet move in towards the centre line
};

void add_gait(Model& model, const std::string& name, const Gait& gait, const Motion& motion);
// Moves a leg along its path. The foot lands at phase 0, and then keeps pace with the ground.
void step(Pose& pose, const Leg& leg, const Gait& gait, float phase);

// Every monster's blow lands halfway through its attack, and all flinch and die at one pace.
inline constexpr float kAttackSeconds = 0.7F;
inline constexpr float kHitSeconds = 0.35F;
inline constexpr float kDeathSeconds = 1;
// Metres that a body may press into the ground. One that only touches it seems to hover.
inline constexpr float kLyingSink = 0.04F;

}  // namespace wold::sculpt
