#include "assets/models/creatures.hpp"
#include "assets/models/quadruped.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kBristle{0x40322a}, kBack{0x624a38}, kHide{0x7e6044}, kBelly{0x9c7e5c}, kCheek{0xc0a078};
constexpr Paint kSnout{0xd08c80}, kMouth{0x8c3a3a}, kTusk{0xf4ead0}, kBlack{0x201816};

void sculpt_trunk(Mesh& mesh, const Quadruped& rig) {
  mesh.loft({.sides = 10, .axis = {0, 0, 1}},
            {{{0, 0.49, -0.59}, {0.08, 0.08}, rig.hips, {kBack, kHide, kHide, kHide, kBelly}},
             {{0, 0.47, -0.52}, {0.175, 0.17}, rig.hips},
             {{0, 0.465, -0.36}, {0.235, 0.215}, rig.hips},
             {{0, 0.475, -0.15}, {0.265, 0.245}, {rig.hips, rig.body}},
             {{0, 0.5, 0.08}, {0.25, 0.26}, {rig.body, rig.chest}}});
  mesh.loft(
      {.sides = 12, .axis = {0, 0, 1}},
      {{{0, 0.51, -0.02}, {0.295, 0.29}, {rig.body, rig.chest}, {kBristle, kBack, kBack, kBack, kHide, kBelly}, -0.11},
       {{0, 0.525, 0.13}, {0.305, 0.305}, rig.chest},
       {{0, 0.52, 0.29}, {0.265, 0.275}, {rig.chest, rig.neck}},
       {{0, 0.51, 0.42}, {0.17, 0.18}, rig.neck}});
  // The crest: each bristle's place on the spine and its length.
  const std::array<Skin, 3> along_spine{rig.hips, rig.body, rig.chest};
  for (const glm::vec3 bristle : {glm::vec3{0.64, -0.42, 0.09},
                                  {0.66, -0.3, 0.12},
                                  {0.69, -0.17, 0.15},
                                  {0.74, -0.04, 0.16},
                                  {0.77, 0.07, 0.17},
                                  {0.77, 0.18, 0.18},
                                  {0.75, 0.28, 0.17}}) {
    const glm::vec3 root(0, bristle.x, bristle.y);
    const Skin skin = along_spine[(root.z > -0.2F) + (root.z > 0)];
    mesh.spike(root, root + glm::vec3(0, 0.9, -0.55) * bristle.z, {0.05, 0.085}, skin, kBristle);
  }
  mesh.loft({.sides = 4}, {{{0, 0.3, -0.69}, {0, 0}, rig.tail_tip, {kBristle}},
                           {{0, 0.39, -0.685}, {0.036, 0.036}, rig.tail_tip},
                           {{0, 0.45, -0.675}, {0.014, 0.014}, rig.tail_tip, {kHide}},
                           {{0, 0.54, -0.64}, {0.017, 0.017}, {rig.tail, rig.tail_tip}},
                           {{0, 0.56, -0.55}, {0.024, 0.024}, rig.tail}});
}

void sculpt_head(Model& model, const Quadruped& rig) {
  Mesh& mesh = model.body;
  mesh.loft(
      {.sides = 12, .axis = {0, 0, 1}},
      {{{0, 0.51, 0.38}, {0.255, 0.245}, {rig.neck, rig.head}, {kBack, kHide, kBelly, kCheek, kCheek, kBelly}, -0.09},
       {{0, 0.505, 0.48}, {0.215, 0.21}, rig.head, {kBack, kHide, kHide, kBelly, kCheek, kBelly}},
       {{0, 0.475, 0.6}, {0.16, 0.152}, rig.head, {kBack, kHide, kHide, kHide, kBelly, kMouth}},
       {{0, 0.43, 0.7}, {0.102, 0.092}, rig.head, {kBack, kBack, kBack, kBack, kBack, kMouth}},
       {{0, 0.41, 0.8}, {0.078, 0.068}, rig.head, {kSnout}},
       {{0, 0.412, 0.835}, {0.098, 0.082}, rig.head}});
  mesh.loft({.sides = 6, .flat_top = true, .axis = {0, 0, 1}},
            {{{0, 0.36, 0.52}, {0.12, 0.065}, rig.jaw, {kMouth, kBelly, kBelly, kBelly}},
             {{0, 0.335, 0.68}, {0.098, 0.042}, rig.jaw},
             {{0, 0.328, 0.79}, {0.052, 0.022}, rig.jaw, {kBelly}}});
  mesh.spike({0, 0.68, 0.45}, {0, 0.84, 0.38}, {0.05, 0.08}, rig.head, kBristle);
  mesh.both_sides(model.skeleton, [&] {
    const glm::vec3 eye(0.112, 0.56, 0.6);
    const glm::vec3 gaze(0.6, 0.4, 0.7);
    mesh.spot({eye, gaze, {0.036, 0.028}, kTusk, 15, 6, 0.008, rig.eyes});
    mesh.spot({eye + glm::vec3(-0.005, 0, 0.005), gaze, {0.02, 0.022}, kBlack});
    mesh.spot({eye + glm::vec3(-0.012, 0.028, -0.006), gaze, {0.055, 0.016}, kBristle, 22, 4, 0.012, rig.head});
    mesh.spot({{0.038, 0.414, 0.835}, {0, 0, 1}, {0.018, 0.028}, kMouth});
    mesh.loft({.sides = 5}, {{{0.07, 0.34, 0.7}, {0.028, 0.028}, rig.jaw, {kTusk}},
                             {{0.14, 0.375, 0.745}, {0.028, 0.028}, rig.jaw},
                             {{0.175, 0.46, 0.775}, {0.02, 0.02}, rig.jaw},
                             {{0.16, 0.565, 0.755}, {0, 0}, rig.jaw}});
    mesh.ear({{{0.125, 0.62, 0.46}, {0.19, 0.715, 0.465}, {0.255, 0.81, 0.5}}}, {0.068, 0.028}, rig.head, rig.ear,
             kBack, kSnout);
  });
}

void root_about(Pose& pose, const Quadruped& rig, float t) {
  const float down = ease(t, {{0.1, 0}, {0.25, 1}, {0.65, 1}, {0.8, 0}});
  pose.turn(rig.chest, {5 * down, 0, 0});
  pose.turn(rig.neck, {14 * down, 7 * down * wave(2 * t), 0});
  pose.turn(rig.head, {down * (12 + 4 * wave(10 * t)), 6 * down * wave(2 * t - 0.1F), 0});
  pose.turn(rig.jaw, {(5 + 5 * wave(12 * t)) * pulse(t, 0.65F, 0.85F, 1), 0, 0});
}

// Head down, a rush, and a toss of the tusks.
void gore(Pose& pose, const Quadruped& rig, float t) {
  const float lower = ease(t, {{0, 0}, {0.25, 1}, {0.38, 1}, {0.52, 0}});
  const float toss = pulse(t, 0.38F, 0.56F, 0.95F);
  const float rush = ease(t, {{0, 0}, {0.26, -0.09}, {0.5, 0.2}, {0.6, 0.2}, {1, 0}});
  pose.shift(rig.body, {0, -0.045F * lower + 0.025F * toss, rush});
  pose.turn(rig.body, {5 * lower - 9 * toss, 0, 0});
  pose.turn(rig.neck, glm::vec3(12, -8, 0) * lower + glm::vec3(-12, 8, 0) * toss);
  pose.turn(rig.head, glm::vec3(12, 0, -10) * lower + glm::vec3(-22, 8, 20) * toss);
  pose.turn(rig.jaw, {22 * toss, 0, 0});
  pose.turn_both(rig.ear, {-35 * lower + 20 * toss, 0, 0});
  pose.turn(rig.tail, {60 * std::max(lower, toss), 0, 0});
  pose.turn(rig.tail_tip, {50 * toss, 0, 0});
  stand(pose, rig, glm::vec3(0, 0.13, 0.22) * pulse(t, 0.3F, 0.55F, 0.95F));
}

}  // namespace

Model boar() {
  Model model{.name = "boar"};
  const Quadruped rig(
      model.skeleton,
      {.hips = {0, 0.48, -0.17},
       .chest = {0, 0.5, 0.02},
       .neck = {0, 0.52, 0.26},
       .head = {0, 0.52, 0.4},
       .jaw = {0, 0.38, 0.54},
       .eyes = {0, 0.56, 0.6},
       .ear = {0.14, 0.65, 0.46},
       .tail = {0, 0.56, -0.56},
       .tail_tip = {0, 0.53, -0.65},
       .foreleg = {{{0.18, 0.48, 0.22}, {0.19, 0.28, 0.15}, {0.175, 0.15, 0.2}, {0.17, 0.05, 0.185}}},
       .hind_leg = {{{0.15, 0.48, -0.39}, {0.17, 0.29, -0.33}, {0.16, 0.17, -0.44}, {0.155, 0.05, -0.42}}},
       .toe = 0.075});
  sculpt_trunk(model.body, rig);
  sculpt_head(model, rig);
  model.body.both_sides(model.skeleton, [&] {
    sculpt_leg(model, rig.fore, {{{0.11, 0.125}, {0.078, 0.085}, {0.046, 0.048}, {0.04, 0.04}}}, kBack, kBristle);
    sculpt_leg(model, rig.hind, {{{0.105, 0.15}, {0.074, 0.095}, {0.042, 0.048}, {0.038, 0.038}}}, kHide, kBristle);
    for (const Leg& leg : {rig.fore, rig.hind}) sculpt_hoof(model, leg, 0.05F, kBlack);
  });
  add_quadruped_clips(
      model, rig,
      {.walk = {.speed = 1.1, .seconds = 0.56, .planted = 0.56, .lift = 0.06, .curl = 45, .narrow = 0.1},
       .run = {.speed = 5.5, .seconds = 0.36, .planted = 0.22, .lift = 0.13, .curl = 80, .narrow = 0.1},
       .hind_lead = 0.42,
       .bound = 0.018,
       .running_neck = 8,
       .running_tail = 85,
       .lying_height = 0.29,
       .lying_neck = {0, -10, 0},
       .lying_head = {-5, -10, 0},
       .idle = [&](Pose& pose, float t) { root_about(pose, rig, t); }});
  add_clip(model, "attack", kAttackSeconds, [&](Pose& pose, float t) { gore(pose, rig, t); });
  return model;
}

}  // namespace wold::sculpt
