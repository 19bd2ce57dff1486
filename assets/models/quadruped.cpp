#include "assets/models/quadruped.hpp"

namespace wold::sculpt {
namespace {

Leg add_legs(Skeleton& skeleton, const std::string& suffix, int parent, const std::array<glm::vec3, 4>& at, float toe) {
  const int girdle = skeleton.add_pair("girdle." + suffix, parent, at[0]);
  const Leg leg = skeleton.add_legs(suffix, girdle, at[1], at[2], at[3]);
  return {leg.thigh, leg.shin, leg.foot, girdle, toe};
}

// The tip lags behind the root.
void swing_tail(Pose& pose, const Quadruped& rig, glm::vec3 degrees, float phase) {
  pose.turn(rig.tail, degrees * wave(phase));
  pose.turn(rig.tail_tip, degrees * 1.3F * wave(phase - 0.2F));
}

void idle(Pose& pose, const Quadruped& rig, float t) {
  pose.shift(rig.body, {0.008F * wave(t), -0.008F + 0.006F * wave(3 * t), 0});
  pose.turn(rig.chest, {0.8F * wave(3 * t - 0.15F), 0, 0});
  swing_tail(pose, rig, {0, 12, 0}, 3 * t);
  pose.turn_side(1, rig.ear, glm::vec3(-20, 25, -15) * pulse(t, 0.2F, 0.23F, 0.3F));
  pose.turn_side(-1, rig.ear, glm::vec3(-20, 25, -15) * pulse(t, 0.7F, 0.73F, 0.8F));
  pose.close_eyes(rig.eyes, pulse(t, 0.46F, 0.483F, 0.52F));
}

void walk(Pose& pose, const Quadruped& rig, const QuadrupedManner& manner, float t) {
  const float mid_step = t - manner.walk.planted / 2;
  pose.shift(rig.body, {0, -0.025F + 0.01F * wave(2 * mid_step), 0});
  pose.turn(rig.chest, {0, -3 * wave(t), 2 * wave(mid_step)});
  pose.turn(rig.hips, {0, -4 * wave(t + manner.hind_lead), 3 * wave(mid_step + manner.hind_lead)});
  pose.turn(rig.neck, {7 + 3 * wave(2 * mid_step - 0.3F), 3 * wave(t), 0});
  pose.turn(rig.head, {-4 - 2 * wave(2 * mid_step - 0.4F), 0, 0});
  pose.turn_both(rig.ear, {4 * wave(2 * mid_step - 0.55F), 0, 0});
  swing_tail(pose, rig, {0, 10, 0}, t);
  for (const int side : {1, -1}) {
    const float phase = side > 0 ? t : t + 0.5F;
    step(pose, pose.skeleton.on_side(side, rig.fore), manner.walk, phase);
    step(pose, pose.skeleton.on_side(side, rig.hind), manner.walk, phase + manner.hind_lead);
  }
}

// The hind feet land at 0 and the forefeet near 0.45. The body stretches between them and gathers after.
void gallop(Pose& pose, const Quadruped& rig, const QuadrupedManner& manner, float t) {
  const float gathered = wave(t - 0.88F);
  const float nose_down = wave(t - 0.65F);
  pose.shift(rig.body, {0, -0.04F + manner.bound * wave(2 * (t - 0.38F)), 0});
  pose.turn(rig.body, {6 * nose_down, 0, 0});
  pose.turn(rig.hips, {-4 - 13 * gathered, 0, 0});
  pose.turn(rig.chest, {5 * gathered, 0, 0});
  pose.turn(rig.neck, {manner.running_neck - 5 * nose_down, 0, 0});
  pose.turn(rig.head, {-0.7F * manner.running_neck - 3 * gathered, 0, 0});
  pose.turn(rig.jaw, {10 + 4 * gathered, 0, 0});
  pose.turn_both(rig.ear, {-30 + 8 * wave(t - 0.9F), 0, 0});
  pose.turn(rig.tail, {manner.running_tail, 0, 0});
  swing_tail(pose, rig, {14, 0, 0}, t - 0.85F);
  for (const int side : {1, -1}) {
    step(pose, pose.skeleton.on_side(side, rig.hind), manner.run, t - 0.05F * (1 - side));
    step(pose, pose.skeleton.on_side(side, rig.fore), manner.run, t - 0.45F - 0.05F * (1 + side));
  }
}

void flinch(Pose& pose, const Quadruped& rig, float t) {
  const float jolt = pulse(t, 0, 0.22F, 0.9F);
  const float late = pulse(t, 0.05F, 0.35F, 1);
  pose.shift(rig.body, glm::vec3(0.03, -0.06, -0.1) * jolt);
  pose.turn(rig.body, {0, 0, -7 * jolt});
  pose.turn(rig.chest, glm::vec3(-4, 9, 0) * jolt);
  pose.turn(rig.neck, glm::vec3(-6, 14, 0) * late);
  pose.turn(rig.head, glm::vec3(-7, 10, -10) * late);
  pose.turn(rig.jaw, {24 * late, 0, 0});
  pose.turn_both(rig.ear, glm::vec3(-22, 0, -25) * late);
  pose.turn(rig.tail, {-25 * late, 0, 0});
  pose.close_eyes(rig.eyes, jolt);
  stand(pose, rig);
}

// It cries out, its legs give way, and it rolls on to its right side.
void die(Pose& pose, const Quadruped& rig, const QuadrupedManner& manner, float t) {
  const float cry = pulse(t, 0, 0.15F, 0.5F);
  const float fall = topple(t, 0.12F, 0.62F);
  const float limp = ease(t, {{0.45, 0}, {0.85, 1}});
  const float drop = pose.skeleton[rig.body].at.y - manner.lying_height;
  pose.shift(rig.body, {-0.22F * fall, -drop * glm::mix(ease(t, {{0.05, 0}, {0.6, 1}}), fall, 0.6F), 0});
  pose.turn(rig.body, {0, 0, 88 * fall});
  pose.turn(rig.neck, glm::vec3(-22, -10, 0) * cry + manner.lying_neck * limp);
  pose.turn(rig.head, glm::vec3(-18, 0, 0) * cry + manner.lying_head * limp);
  pose.turn(rig.jaw, {28 * cry + 12 * limp, 0, 0});
  pose.turn_both(rig.ear, glm::vec3(-35, 0, 15) * fall);
  pose.turn(rig.tail, {25 * cry, 18 * limp, 0});
  pose.close_eyes(rig.eyes, limp);
  for (const int side : {1, -1}) {
    for (const Leg& left : {rig.fore, rig.hind}) {
      const Leg leg = pose.skeleton.on_side(side, left);
      const glm::vec3 standing = pose.skeleton[leg.foot].at;
      glm::vec3 lying = pose.carry(rig.body, standing + glm::vec3(0, 0.05F, 0.09F * side));
      lying.y = glm::mix(lying.y, 0.06F, side > 0 ? 0.85F * limp : 1);
      pose.reach(leg, glm::mix(standing, lying, fall), pose.orientation(rig.body) * rotation({35 * limp, 0, 0}));
    }
  }
}

}  // namespace

Quadruped::Quadruped(Skeleton& skeleton, const QuadrupedJoints& joints)
    : body(skeleton.add("body", -1, (joints.hips + joints.chest) / 2.0F)),
      hips(skeleton.add("hips", body, joints.hips)),
      chest(skeleton.add("chest", body, joints.chest)),
      neck(skeleton.add("neck", chest, joints.neck)),
      head(skeleton.add("head", neck, joints.head)),
      jaw(skeleton.add("jaw", head, joints.jaw)),
      eyes(skeleton.add("eyes", head, joints.eyes)),
      ear(skeleton.add_pair("ear.L", head, joints.ear)),
      tail(skeleton.add("tail", hips, joints.tail)),
      tail_tip(skeleton.add("tail_tip", tail, joints.tail_tip)),
      fore(add_legs(skeleton, "FL", chest, joints.foreleg, joints.toe)),
      hind(add_legs(skeleton, "BL", hips, joints.hind_leg, joints.toe)) {}

void sculpt_leg(Model& model, const Leg& leg, const std::array<glm::vec2, 4>& radii, Paint upper, Paint lower) {
  const Skeleton& bones = model.skeleton;
  const int trunk = bones[leg.girdle].parent;
  const glm::vec3 top = bones[leg.girdle].at;
  const glm::vec3 elbow = bones[leg.thigh].at;
  const glm::vec3 wrist = bones[leg.shin].at;
  model.body.loft({.sides = 6},
                  {{top + glm::vec3(-0.6F * radii[0].x, 0.7F * radii[0].y, 0), {0, 0}, trunk, {upper}},
                   {top - glm::vec3(0.1F * radii[0].x, 0, 0), radii[0] * 0.9F, {trunk, leg.girdle}},
                   {glm::mix(top, elbow, 0.5F), radii[0], leg.girdle},
                   {elbow, radii[1], {leg.girdle, leg.thigh}},
                   {glm::mix(elbow, wrist, 0.65F), glm::mix(radii[1], radii[2], 0.85F), leg.thigh, {lower}},
                   {wrist, radii[2], {leg.thigh, leg.shin}},
                   {bones[leg.foot].at, radii[3], {leg.shin, leg.foot, 0.3}}});
}

void sculpt_hoof(Model& model, const Leg& leg, float radius, Paint paint) {
  const glm::vec3 ankle = model.skeleton[leg.foot].at;
  model.body.loft({.sides = 5, .axis = {0, -1, 0}},
                  {{ankle + glm::vec3(0, 0.012, 0), glm::vec2(0.85F * radius), leg.foot, {paint}},
                   {{ankle.x, 0, ankle.z + 0.3F * radius}, {radius, 1.25F * radius}, leg.foot}});
}

void stand(Pose& pose, const Quadruped& rig, glm::vec3 forefeet) {
  for (const int side : {1, -1}) {
    const Leg fore = pose.skeleton.on_side(side, rig.fore);
    pose.reach(fore, pose.skeleton[fore.foot].at + forefeet, rotation({std::min(200 * forefeet.y, 50.0F), 0, 0}));
    const Leg hind = pose.skeleton.on_side(side, rig.hind);
    pose.reach(hind, pose.skeleton[hind.foot].at);
  }
}

void add_quadruped_clips(Model& model, const Quadruped& rig, const QuadrupedManner& manner) {
  add_clip(model, "idle", 5, [&](Pose& pose, float t) {
    idle(pose, rig, t);
    manner.idle(pose, t);
    stand(pose, rig);
  });
  add_gait(model, "walk", manner.walk, [&](Pose& pose, float t) { walk(pose, rig, manner, t); });
  add_gait(model, "run", manner.run, [&](Pose& pose, float t) { gallop(pose, rig, manner, t); });
  add_clip(model, "hit", kHitSeconds, [&](Pose& pose, float t) { flinch(pose, rig, t); });
  add_clip(model, "death", kDeathSeconds, [&](Pose& pose, float t) {
    die(pose, rig, manner, t);
    pose.keep_above_ground(model.body, kLyingSink);
  });
}

}  // namespace wold::sculpt
