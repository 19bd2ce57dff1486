#include "assets/models/biped.hpp"

namespace wold::sculpt {
namespace {

void relax(Pose& pose, const Biped& rig, float amount) {
  const float stoop = rig.stoop * amount;
  pose.shift(rig.hips, {0, -0.003F * (amount + stoop), -0.004F * stoop});
  pose.turn(rig.spine, {0.5F * stoop, 0, 0});
  pose.turn(rig.chest, {0.5F * stoop, 0, 0});
  pose.turn(rig.head, {-0.8F * stoop, 0, 0});
  pose.turn_both(rig.arm, {4 * amount - stoop, 0, 0});
  pose.turn_both(rig.forearm, {-16 * amount, 0, 0});
}

// Standing feet are a little apart and turned out.
glm::vec3 standing_ankle(const Pose& pose, const Leg& leg) {
  return pose.skeleton[leg.foot].at * glm::vec3(1.2, 1, 1);
}
constexpr float kToesOut = 11;

void idle(Pose& pose, const Biped& rig, float t) {
  const float breath = wave(2 * t);
  const float look = ease(t, {{0.15, 0}, {0.25, 1}, {0.42, 1}, {0.56, -0.8}, {0.72, -0.8}, {0.85, 0}});
  pose.shift(rig.hips, {0.012F * wave(t), -0.002F + 0.002F * breath, 0});
  pose.turn(rig.hips, {0, 0, 0.6F * wave(t)});
  pose.turn(rig.spine, {0, 3 * look, -1.8F * wave(t)});
  pose.turn(rig.chest, {-1.6F * breath, 2 * look, 0});
  pose.turn(rig.head, {1.5F * wave(2 * t - 0.1F), 18 * look, 2 * look});
  pose.turn(rig.jaw, {2 + 2 * breath, 0, 0});
  pose.turn_both(rig.arm, {2 * wave(2 * t - 0.15F), 0, 1.5F * breath});
  pose.close_eyes(rig.eyes, pulse(t, 0.46F, 0.483F, 0.52F) + pulse(t, 0.91F, 0.933F, 0.97F));
  stand(pose, rig);
}

void stride(Pose& pose, const Biped& rig, const Carriage& carriage, float t) {
  const float mid_step = t - carriage.gait.planted / 2;
  // 1 when the left leg is furthest ahead.
  const auto left_leads = [&](float lag) { return wave(mid_step + 0.25F - lag); };
  const float roll = 90 * carriage.sway * wave(mid_step);
  pose.shift(rig.hips, {carriage.sway * wave(mid_step), carriage.bob * wave(2 * mid_step) - carriage.crouch, 0});
  pose.turn(rig.hips, {0.5F * carriage.lean, -7 * left_leads(0), 0.4F * roll});
  pose.turn(rig.spine, {0.5F * carriage.lean, 11 * left_leads(0), -roll});
  pose.turn(rig.chest, {1.5F * wave(2 * mid_step - 0.1F), 6 * left_leads(0), 0});
  pose.turn(rig.head, {-0.7F * carriage.lean + 1.5F * wave(2 * mid_step - 0.25F), -8 * left_leads(0), 0.4F * roll});
  for (const int side : {1, -1}) {
    pose.turn_side(side, rig.arm, {carriage.arm_swing * (0.15F + side * left_leads(0)) - 0.7F * rig.stoop, 0, 4});
    pose.turn_side(side, rig.forearm, {-carriage.elbow + 14 * side * left_leads(0.08F), 0, 0});
    // This also keeps a held blade out of the face.
    pose.turn_side(side, rig.hand, {0.3F * carriage.elbow - 8 * side * left_leads(0), 0, 0});
    step(pose, pose.skeleton.on_side(side, rig.leg), carriage.gait, side > 0 ? t : t + 0.5F);
  }
}

void flinch(Pose& pose, const Biped& rig, float t) {
  const float jolt = pulse(t, 0, 0.22F, 0.9F);
  const float late = pulse(t, 0.05F, 0.35F, 1);
  pose.shift(rig.hips, glm::vec3(0, -0.04, -0.07) * jolt);
  pose.turn(rig.spine, glm::vec3(-11, 8, 3) * jolt);
  pose.turn(rig.chest, glm::vec3(-6, 4, 0) * jolt);
  pose.turn(rig.head, glm::vec3(-12, 12, 6) * late);
  pose.turn(rig.jaw, {22 * late, 0, 0});
  pose.turn_both(rig.arm, glm::vec3(-12, 0, 20) * late);
  pose.turn_both(rig.forearm, {-35 * late, 0, 0});
  pose.close_eyes(rig.eyes, jolt);
  stand(pose, rig);
}

// It reels, sags at the knees and falls on its face.
void die(Pose& pose, const Biped& rig, const BipedManner& manner, float t) {
  const float reel = pulse(t, 0, 0.14F, 0.42F);
  const float sag = ease(t, {{0.1, 0}, {0.45, 1}});
  const float fall = topple(t, 0.25F, 0.72F);
  const float limp = ease(t, {{0.45, 0}, {0.8, 1}});
  const float sprawl = ease(t, {{0.2, 0}, {0.6, 1}});
  const float height = pose.skeleton[rig.hips].at.y;
  const float drop = glm::mix(0.27F * height * sag, height - manner.lying_height, fall);
  pose.shift(rig.hips, {0, -drop, -0.06F * reel + 0.2F * height * fall});
  pose.turn(rig.hips, {manner.lying_pitch * fall, 0, 0});
  pose.turn(rig.spine, {-14 * reel + 16 * sag * (1 - fall), 0, 0});
  // A head that juts forward would prop the chest up, so it slides out ahead.
  const float jut = pose.skeleton[rig.head].at.z;
  pose.shift(rig.head, glm::vec3(0, 0.55, -0.35) * (jut * limp));
  pose.turn(rig.head, glm::vec3(-20, 0, 0) * reel + manner.lying_head * limp);
  pose.turn(rig.jaw, {25 * reel + 10 * limp, 0, 0});
  pose.close_eyes(rig.eyes, sag);
  relax(pose, rig, 1 - sag);
  for (const int side : {1, -1}) {
    // Turned so that the arm, and whatever the hand holds, lies flat.
    pose.turn_side(side, rig.arm, {0, 80 * sprawl, 0});
    pose.turn_side(side, rig.arm, glm::vec3(-15, 0, 25) * reel + glm::vec3(0, 0, 55 + 25 * side) * sprawl);
    pose.turn_side(side, rig.forearm, {-30 * reel - 35 * sprawl, 0, 0});
    pose.lay(pose.skeleton.on_side(side, rig.arm), pose.skeleton.on_side(side, rig.hand), 0.6F * manner.lying_height,
             limp * limp);
    const Leg leg = pose.skeleton.on_side(side, rig.leg);
    const glm::vec3 slide(0.08 * side, 0.1F * pulse(t, 0.62F, 0.78F, 0.95F), (0.01F * side - 0.62F) * height);
    pose.reach(leg, standing_ankle(pose, leg) + slide * fall, rotation({160 * fall, kToesOut * side * (1 - fall), 0}));
  }
}

}  // namespace

Biped::Biped(Skeleton& skeleton, const BipedJoints& joints)
    : hips(skeleton.add("hips", -1, joints.hips)),
      spine(skeleton.add("spine", hips, joints.spine)),
      chest(skeleton.add("chest", spine, joints.chest)),
      head(skeleton.add("head", chest, joints.head)),
      jaw(skeleton.add("jaw", head, joints.jaw)),
      eyes(skeleton.add("eyes", head, joints.eyes)),
      arm(skeleton.add_pair("arm.L", chest, joints.shoulder)),
      forearm(skeleton.add_pair("forearm.L", arm, joints.elbow)),
      hand(skeleton.add_pair("hand.L", forearm, joints.wrist)),
      leg(skeleton.add_legs("L", hips, joints.hip, joints.knee, joints.ankle)),
      stoop(joints.stoop) {
  leg.toe = joints.toe;
}

void drape_over_thighs(Face& face, const Skeleton& skeleton, const Biped& rig, float waist, float hem) {
  for (auto& [at, skin] : face.corners) {
    if (at.y >= waist) continue;
    const float share = 0.75F * std::min((waist - at.y) / (waist - hem), 1.0F);
    skin = {rig.hips, skeleton.on_side(at.x > 0 ? 1 : -1, rig.leg.thigh), share};
  }
}

void stand(Pose& pose, const Biped& rig) {
  relax(pose, rig, 1);
  for (const int side : {1, -1}) {
    const Leg leg = pose.skeleton.on_side(side, rig.leg);
    pose.reach(leg, standing_ankle(pose, leg), rotation({0, kToesOut * side, 0}));
  }
}

void add_biped_clips(Model& model, const Biped& rig, const BipedManner& manner) {
  add_clip(model, "idle", 5, [&](Pose& pose, float t) { idle(pose, rig, t); });
  add_gait(model, "walk", manner.walk.gait, [&](Pose& pose, float t) { stride(pose, rig, manner.walk, t); });
  add_gait(model, "run", manner.run.gait, [&](Pose& pose, float t) { stride(pose, rig, manner.run, t); });
  add_clip(model, "hit", kHitSeconds, [&](Pose& pose, float t) { flinch(pose, rig, t); });
  add_clip(model, "death", kDeathSeconds, [&](Pose& pose, float t) {
    die(pose, rig, manner, t);
    pose.keep_above_ground(model.body, kLyingSink);
  });
}

}  // namespace wold::sculpt
