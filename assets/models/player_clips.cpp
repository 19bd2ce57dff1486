#include "assets/models/player.hpp"

namespace wold::sculpt {
namespace {

// A cut from above the right shoulder across the body. It lands at 0.12 s, so the wind-up is brief.
void slash(Pose& pose, const Biped& rig, float t) {
  const float raise = pulse(t, 0, 0.13F, 0.3F);
  const float cut = ease(t, {{0.13, 0}, {0.3, 1}, {0.55, 1}, {1, 0}});
  const float follow = pulse(t, 0.25F, 0.45F, 0.95F);
  pose.shift(rig.hips, glm::vec3(0, -0.04, 0.04) * cut);
  pose.turn(rig.spine, glm::vec3(-3, -16, 0) * raise + glm::vec3(9, 14, 0) * cut + glm::vec3(3, 6, 0) * follow);
  pose.turn(rig.chest, {0, -7 * raise + 7 * cut, 0});
  pose.turn(rig.head, {-6 * cut, 18 * raise - 18 * cut, 0});
  pose.turn_side(-1, rig.arm,
                 glm::vec3(-120, -12, 18) * raise + glm::vec3(-78, 0, -4) * cut + glm::vec3(30, -14, 0) * follow);
  pose.turn_side(-1, rig.forearm, {-40 * raise + 6 * cut, 0, 0});
  pose.turn_side(-1, rig.hand, {10 * raise + 55 * cut, 0, 0});
  pose.turn_side(1, rig.arm, glm::vec3(-25, 0, 10) * raise + glm::vec3(28, 0, 16) * cut);
  pose.turn_side(1, rig.forearm, {-45 * std::max(raise, cut), 0, 0});
  stand(pose, rig);
}

// A short chop, which can follow itself without a jump.
void dig(Pose& pose, const Biped& rig, float t) {
  const float raise = pulse(t, 0, 0.28F, 0.55F);
  const float chop = pulse(t, 0.28F, 0.55F, 1);
  pose.turn(rig.spine, glm::vec3(0, -9, 0) * raise + glm::vec3(15, 10, 0) * chop);
  pose.turn(rig.chest, {5 * chop, 0, 0});
  pose.turn(rig.head, {-5 * chop, 8 * raise - 9 * chop, 0});
  pose.turn_side(-1, rig.arm, glm::vec3(-85, 0, 12) * raise + glm::vec3(-62, -6, -8) * chop);
  pose.turn_side(-1, rig.forearm, {-55 * raise, 0, 0});
  pose.turn_side(-1, rig.hand, {15 * raise + 45 * chop, 0, 0});
  pose.turn_side(1, rig.forearm, {-20 * raise - 40 * chop, 0, 0});
  stand(pose, rig);
}

// The game lifts the body at once, so there is no crouch: a push, a tuck, and a pose to fall in.
void jump(Pose& pose, const Biped& rig, float t) {
  const float aloft = ease(t, {{0, 0}, {0.3, 1}});
  const float tuck = ease(t, {{0, 0}, {0.42, 1}, {1, 0.5}});
  const float spread = ease(t, {{0.3, 0}, {1, 1}});
  pose.turn(rig.spine, {9 * tuck - 6 * pulse(t, 0, 0.15F, 0.4F), 8 * tuck, 0});
  pose.turn(rig.head, {8 * spread - 8 * tuck, -6 * tuck, 0});
  for (const int side : {1, -1}) {
    pose.turn_side(side, rig.arm, {(42 * side - 14) * tuck, 0, 12 * aloft + 32 * spread});
    pose.turn_side(side, rig.forearm, {-16 - 55 * tuck, 0, 0});
    pose.turn_side(side, rig.hand, {25 * tuck, 0, 0});
    pose.turn_side(side, rig.leg.thigh, {(side > 0 ? -68 : 8) * tuck, 0, 4 * spread});
    pose.turn_side(side, rig.leg.shin, {(side > 0 ? 88 : 62) * tuck, 0, 0});
    pose.turn_side(side, rig.leg.foot, {22 * tuck * aloft * aloft, 0, 0});
  }
}

// Breaststroke with a flutter kick, the head held up.
void swim(Pose& pose, const Biped& rig, float t) {
  const float sweep = ease(t, {{0.1, 0}, {0.5, 1}, {0.85, 0}});
  const float gather = pulse(t, 0.35F, 0.68F, 1);
  pose.turn(rig.hips, {58 + 3 * wave(t), 0, 3 * wave(2 * t)});
  pose.turn(rig.spine, {-8, 0, -3 * wave(2 * t)});
  pose.turn(rig.chest, {-6, 0, 0});
  pose.turn(rig.head, {-38 - 3 * wave(t), 0, 0});
  for (const int side : {1, -1}) {
    const float kick = 2 * t + 0.25F * side;
    pose.turn_side(side, rig.arm, {-128 + 30 * sweep + 70 * gather, 0, -14 + 72 * sweep});
    pose.turn_side(side, rig.forearm, {-8 - 95 * gather, 0, 0});
    pose.turn_side(side, rig.hand, {45, 0, 0});
    pose.turn_side(side, rig.leg.thigh, {2 + 17 * wave(kick), 0, 3});
    pose.turn_side(side, rig.leg.shin, {20 + 20 * wave(kick - 0.22F), 0, 0});
    pose.turn_side(side, rig.leg.foot, {45 + 12 * wave(kick - 0.35F), 0, 0});
  }
  const glm::vec3 eyes_at(0, 1.63F + 0.015F * wave(t - 0.55F), 0.42);
  pose.shift(rig.hips, eyes_at - pose.place(rig.eyes));
}

}  // namespace

void add_player_clips(Model& model, const Biped& rig) {
  add_biped_clips(model, rig,
                  {.walk = {.gait = {.speed = 4.3,
                                     .seconds = 0.62,
                                     .planted = 0.24,
                                     .lift = 0.25,
                                     .curl = 60,
                                     .kick = 0.6,
                                     .behind = 0.04,
                                     .narrow = 0.25},
                            .crouch = 0.068,
                            .bob = -0.025,
                            .sway = 0.01,
                            .lean = 8,
                            .arm_swing = 32,
                            .elbow = 68},
                   .run = {.gait = {.speed = 7,
                                    .seconds = 0.52,
                                    .planted = 0.2,
                                    .lift = 0.37,
                                    .curl = 85,
                                    .kick = 0.5,
                                    .behind = 0.05,
                                    .narrow = 0.3},
                           .crouch = 0.105,
                           .bob = -0.03,
                           .sway = 0.008,
                           .lean = 18,
                           .arm_swing = 52,
                           .elbow = 82},
                   .lying_height = 0.14,
                   .lying_pitch = 89,
                   .lying_head = {0, 72, -14}});
  add_clip(model, "attack", 0.45F, [&](Pose& pose, float t) { slash(pose, rig, t); });
  add_clip(model, "dig", 0.35F, [&](Pose& pose, float t) { dig(pose, rig, t); });
  add_clip(model, "jump", 0.6F, [&](Pose& pose, float t) {
    jump(pose, rig, t);
    pose.keep_above_ground(model.body);
  });
  add_clip(model, "swim", 1.3F, [&](Pose& pose, float t) { swim(pose, rig, t); });
}

}  // namespace wold::sculpt
