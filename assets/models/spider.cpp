#include "assets/models/creatures.hpp"
#include "assets/models/motion.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kShell{0x403654}, kDark{0x2c2638}, kPlum{0x5a4870}, kBand{0xc87428}, kFang{0xefe2c8};
constexpr Paint kEye{0xe81808, Finish::kGlow};
constexpr int kPairs = 4;

struct Spider {
  explicit Spider(Skeleton& skeleton)
      : body(skeleton.add("body", -1, {0, 0.33, 0.05})),
        head(skeleton.add("head", body, {0, 0.35, 0.2})),
        abdomen(skeleton.add("abdomen", body, {0, 0.37, -0.1})),
        fang(skeleton.add_pair("fang.L", head, {0.055, 0.31, 0.39})) {
    constexpr std::array<float, kPairs> kBearings{33, 67, 100, 130};
    constexpr std::array<float, kPairs> kSpans{0.72, 0.66, 0.66, 0.76};
    for (int i = 0; i < kPairs; ++i) {
      const glm::vec3 out = rotation({0, kBearings[i], 0}) * glm::vec3(0, 0, kSpans[i]);
      const glm::vec3 hip(0.12, 0.31, 0.17 - 0.07 * i);
      legs[i] = skeleton.add_legs("L" + std::to_string(i + 1), body, hip, hip + out * 0.48F + glm::vec3(0, 0.31, 0),
                                  hip + out * 0.92F - glm::vec3(0, 0.19, 0));
    }
  }

  int body, head, abdomen, fang;
  std::array<Leg, kPairs> legs{};  // from the front
};

void sculpt_body(Model& model, const Spider& rig) {
  Mesh& mesh = model.body;
  mesh.loft({.sides = 8, .axis = {0, 0, 1}},
            {{{0, 0.34, -0.15}, {0.07, 0.06}, {rig.body, rig.abdomen}, {kPlum, kShell, kDark, kDark}},
             {{0, 0.335, -0.04}, {0.17, 0.115}, rig.body},
             {{0, 0.34, 0.12}, {0.185, 0.13}, rig.body},
             {{0, 0.365, 0.22}, {0.14, 0.115}, {rig.body, rig.head}},
             {{0, 0.385, 0.31}, {0.16, 0.135}, rig.head},
             {{0, 0.38, 0.39}, {0.135, 0.115}, rig.head, {kShell}},
             {{0, 0.375, 0.435}, {0.07, 0.06}, rig.head}});
  const std::vector<Paint> plain{kShell, kShell, kShell, kDark, kDark};
  const std::vector<Paint> banded{kBand, kBand, kPlum, kDark, kDark};
  mesh.loft({.sides = 10, .axis = {0, -0.2, 1}}, {{{0, 0.47, -0.8}, {0, 0}, rig.abdomen, {kDark}},
                                                  {{0, 0.51, -0.73}, {0.14, 0.13}, rig.abdomen, plain},
                                                  {{0, 0.525, -0.64}, {0.235, 0.215}, rig.abdomen, banded, -0.04},
                                                  {{0, 0.525, -0.6}, {0.258, 0.237}, rig.abdomen, plain, -0.04},
                                                  {{0, 0.52, -0.48}, {0.295, 0.275}, rig.abdomen, banded, -0.06},
                                                  {{0, 0.515, -0.43}, {0.298, 0.278}, rig.abdomen, plain, -0.06},
                                                  {{0, 0.49, -0.31}, {0.268, 0.25}, rig.abdomen, banded, -0.05},
                                                  {{0, 0.48, -0.27}, {0.248, 0.23}, rig.abdomen, plain, -0.05},
                                                  {{0, 0.44, -0.16}, {0.165, 0.15}, rig.abdomen},
                                                  {{0, 0.39, -0.1}, {0.06, 0.06}, rig.abdomen}});
  mesh.both_sides(model.skeleton, [&] {
    mesh.spot({{0.048, 0.4, 0.43}, {0.25, 0.1, 1}, {0.04, 0.04}, kEye, 0, 8, 0.02});
    mesh.spot({{0.115, 0.415, 0.39}, {0.7, 0.25, 0.7}, {0.024, 0.024}, kEye, 0, 6, 0.012});
    mesh.spot({{0.035, 0.468, 0.39}, {0.2, 0.7, 0.7}, {0.018, 0.018}, kEye, 0, 5, 0.01});
    mesh.spot({{0.095, 0.468, 0.34}, {0.6, 0.7, 0.3}, {0.016, 0.016}, kEye, 0, 5, 0.01});
    mesh.loft({.sides = 5}, {{{0.05, 0.33, 0.38}, {0.035, 0.035}, rig.fang, {kPlum}},
                             {{0.065, 0.29, 0.46}, {0.048, 0.048}, rig.fang},
                             {{0.068, 0.225, 0.49}, {0.028, 0.028}, rig.fang, {kFang}},
                             {{0.03, 0.125, 0.465}, {0, 0}, rig.fang}});
  });
}

void sculpt_leg(Model& model, const Leg& leg) {
  const glm::vec3 hip = model.skeleton[leg.thigh].at;
  const glm::vec3 knee = model.skeleton[leg.shin].at;
  const glm::vec3 ankle = model.skeleton[leg.foot].at;
  const glm::vec3 out = glm::normalize((ankle - hip) * glm::vec3(1, 0, 1));
  model.body.loft({.sides = 4, .across = glm::cross({0, 1, 0}, out)},
                  {{hip, {0.036, 0.036}, leg.thigh, {kShell}},
                   {glm::mix(hip, knee, 0.8F), {0.046, 0.046}, leg.thigh, {kBand}},
                   {knee, {0.046, 0.052}, {leg.thigh, leg.shin}},
                   {glm::mix(knee, ankle, 0.13F) + out * 0.015F, {0.04, 0.04}, leg.shin, {kShell}},
                   {glm::mix(knee, ankle, 0.55F) + out * 0.05F, {0.036, 0.036}, leg.shin, {kDark}},
                   {ankle, {0.024, 0.024}, {leg.shin, leg.foot}, {kPlum}},
                   {{ankle.x, 0, ankle.z}, {0, 0}, leg.foot}});
}

// Calls `place` with each leg, its pair and its side.
void each_leg(const Pose& pose, const Spider& rig, const std::function<void(const Leg&, int, int)>& place) {
  for (int pair = 0; pair < kPairs; ++pair) {
    for (const int side : {1, -1}) place(pose.skeleton.on_side(side, rig.legs[pair]), pair, side);
  }
}

void idle(Pose& pose, const Spider& rig, float t) {
  pose.shift(rig.body, {0.015F * wave(t), 0.012F * wave(2 * t), 0});
  pose.turn(rig.abdomen, {3 * wave(2 * t - 0.2F), 3 * wave(t - 0.2F), 0});
  pose.turn(rig.head, {0, ease(t, {{0.1, 0}, {0.16, 12}, {0.4, 12}, {0.48, -12}, {0.8, -12}, {0.88, 0}}), 0});
  pose.turn_both(rig.fang, glm::vec3(-10, 0, 14) * (1 + wave(8 * t)) * pulse(t, 0.4F, 0.6F, 0.9F));
  each_leg(pose, rig, [&](const Leg& leg, int pair, int side) {
    const float feel = pair == 0 ? pulse(t - 0.25F * side, 0.35F, 0.48F, 0.6F) : 0;
    pose.reach(leg, pose.skeleton[leg.foot].at + glm::vec3(0, 0.22, 0.06) * feel, rotation({-35 * feel, 0, 0}));
  });
}

// Each leg steps `ripple` of a cycle before the one ahead of it. At a half, two sets of four take turns; long steps
// need less, or neighbours would cross.
void scuttle(Pose& pose, const Spider& rig, const Gait& gait, float ripple, float crouch, float t) {
  pose.shift(rig.body, {0, 0.01F * wave(2 * t) - crouch, 0});
  pose.turn(rig.body, {60 * crouch, 2.5F * wave(t), 1.5F * wave(t - 0.25F)});
  pose.turn(rig.abdomen, {3 * wave(2 * t - 0.25F), -5 * wave(t - 0.15F), 0});
  pose.turn_both(rig.fang, {-400 * crouch, 0, 6 + 5 * wave(t)});
  each_leg(pose, rig,
           [&](const Leg& leg, int pair, int side) { step(pose, leg, gait, t + ripple * pair + 0.25F * (1 - side)); });
}

void strike(Pose& pose, const Spider& rig, float t) {
  const float rear = ease(t, {{0, 0}, {0.28, 1}, {0.36, 1}, {0.5, 0}});
  const float lunge = ease(t, {{0.36, 0}, {0.5, 1}, {0.62, 1}, {1, 0}});
  pose.shift(rig.body, glm::vec3(0, 0.12, -0.08) * rear + glm::vec3(0, -0.02, 0.22) * lunge);
  pose.turn(rig.body, {-30 * rear + 8 * lunge, 0, 0});
  pose.turn(rig.abdomen, {26 * rear + 14 * pulse(t, 0.42F, 0.6F, 0.95F), 0, 0});
  pose.turn_both(rig.fang, glm::vec3(-45, 0, 35) * rear + glm::vec3(-25, 0, -8) * lunge);
  each_leg(pose, rig, [&](const Leg& leg, int pair, int side) {
    const float part = pair == 0 ? 1 : pair == 1 ? 0.35F : 0;
    const glm::vec3 move = glm::vec3(0, 0.85, -0.05) * rear + glm::vec3(-0.2 * side, 0, 0.24) * lunge +
                           glm::vec3(0, 0.1, 0) * pulse(t, 0.62F, 0.8F, 1);
    pose.reach(leg, pose.skeleton[leg.foot].at + move * part, rotation({-80 * rear * part, 0, 0}));
  });
}

void flinch(Pose& pose, const Spider& rig, float t) {
  const float jolt = pulse(t, 0, 0.22F, 0.9F);
  pose.shift(rig.body, glm::vec3(0.02, -0.08, -0.1) * jolt);
  pose.turn(rig.body, glm::vec3(-10, 6, 8) * jolt);
  pose.turn(rig.abdomen, {22 * pulse(t, 0.05F, 0.4F, 1), 0, 0});
  pose.turn_both(rig.fang, glm::vec3(-25, 0, 30) * jolt);
  each_leg(pose, rig, [&](const Leg& leg, int pair, int) {
    pose.reach(leg, pose.skeleton[leg.foot].at + glm::vec3(0, 0.25, -0.15) * (pair == 0 ? jolt : 0));
  });
}

// It flips on to its back, and its legs twitch and curl.
void die(Pose& pose, const Spider& rig, float t) {
  const float flip = ease(t, {{0.1, 0}, {0.55, 1}});
  const float curl = ease(t, {{0.1, 0}, {0.3, 0.8}, {0.6, 0.4}, {0.95, 1}});
  pose.shift(rig.body,
             {0, ease(t, {{0, 0}, {0.08, -0.07}, {0.3, 0.36}, {0.58, -0.16}, {0.66, -0.11}, {0.76, -0.16}}), 0});
  pose.turn(rig.body, {0, 0, 180 * flip});
  pose.turn(rig.abdomen, {-38 * flip, 0, 0});
  pose.turn_both(rig.fang, glm::vec3(-20, 0, 20) * flip);
  each_leg(pose, rig, [&](const Leg& leg, int pair, int side) {
    const glm::vec3 standing = pose.skeleton[leg.foot].at;
    const float twitch = 0.15F * wave(5 * t + 0.3F * pair + 0.2F * side) * pulse(t, 0.45F, 0.65F, 1);
    const glm::vec3 curled = glm::mix(standing, standing * glm::vec3(0.22, -0.6, 0.4), curl + twitch);
    pose.reach(leg, glm::mix(standing, pose.carry(rig.body, curled), ease(t, {{0.08, 0}, {0.16, 1}})));
    pose.joints[leg.foot].turn =
        glm::slerp(pose.joints[leg.foot].turn, rotation({0, 0, -25 * side}), ease(t, {{0.08, 0}, {0.16, 1}}));
  });
}

}  // namespace

Model spider() {
  Model model{.name = "spider", .glow_srgb = 0x880800};
  const Spider rig(model.skeleton);
  sculpt_body(model, rig);
  model.body.both_sides(model.skeleton, [&] {
    for (const Leg& leg : rig.legs) sculpt_leg(model, leg);
  });
  const Gait walk{.speed = 1.3, .seconds = 0.5, .planted = 0.55, .lift = 0.11, .curl = 0};
  const Gait run{.speed = 5, .seconds = 0.26, .planted = 0.28, .lift = 0.16, .curl = 0};
  add_clip(model, "idle", 4, [&](Pose& pose, float t) { idle(pose, rig, t); });
  add_gait(model, "walk", walk, [&](Pose& pose, float t) { scuttle(pose, rig, walk, 0.45F, 0, t); });
  add_gait(model, "run", run, [&](Pose& pose, float t) { scuttle(pose, rig, run, 0.22F, 0.05F, t); });
  add_clip(model, "attack", kAttackSeconds, [&](Pose& pose, float t) { strike(pose, rig, t); });
  add_clip(model, "hit", kHitSeconds, [&](Pose& pose, float t) { flinch(pose, rig, t); });
  add_clip(model, "death", kDeathSeconds, [&](Pose& pose, float t) {
    die(pose, rig, t);
    pose.keep_above_ground(model.body, kLyingSink);
  });
  return model;
}

}  // namespace wold::sculpt
