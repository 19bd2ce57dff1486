#include "assets/models/creatures.hpp"
#include "assets/models/quadruped.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kBack{0x7c4e2e}, kCoat{0xa06e42}, kTan{0xbc9668}, kWhite{0xf0e6d2}, kBlack{0x241a18};
constexpr Paint kAntler{0xdcc8a0}, kInnerEar{0xe4bca4}, kShank{0x805c40};

void sculpt_trunk(Model& model, const Quadruped& rig) {
  Mesh& mesh = model.body;
  mesh.loft({.sides = 10, .axis = {0, 0, 1}},
            {{{0, 0.82, -0.55}, {0.07, 0.08}, rig.hips, {kCoat, kWhite, kWhite, kWhite, kWhite}},
             {{0, 0.81, -0.48}, {0.135, 0.14}, rig.hips, {kBack, kCoat, kCoat, kTan, kWhite}},
             {{0, 0.805, -0.33}, {0.165, 0.16}, rig.hips},
             {{0, 0.79, -0.15}, {0.16, 0.155}, {rig.hips, rig.body}},
             {{0, 0.775, 0.04}, {0.175, 0.18}, {rig.body, rig.chest}},
             {{0, 0.785, 0.22}, {0.165, 0.195}, rig.chest, {kBack, kCoat, kCoat, kCoat, kTan}},
             {{0, 0.79, 0.36}, {0.12, 0.145}, rig.chest},
             {{0, 0.8, 0.42}, {0.05, 0.07}, rig.chest}});
  mesh.both_sides(model.skeleton, [&] {
    for (const glm::vec3 dapple : {glm::vec3{0.1, 0.915, -0.3},
                                   {0.09, 0.905, -0.16},
                                   {0.1, 0.905, -0.02},
                                   {0.1, 0.92, 0.11},
                                   {0.145, 0.85, -0.21},
                                   {0.15, 0.84, -0.08},
                                   {0.155, 0.845, 0.06}}) {
      mesh.spot({dapple, dapple - glm::vec3(0, 0.79, dapple.z), {0.024, 0.015}, kWhite, 0, 5});
    }
  });
  mesh.loft({.sides = 8}, {{{0, 0.79, 0.25}, {0.11, 0.14}, rig.chest, {kBack, kCoat, kCoat, kTan}},
                           {{0, 0.91, 0.36}, {0.112, 0.135}, {rig.chest, rig.neck, 0.6}, {kBack, kCoat, kCoat, kWhite}},
                           {{0, 1.06, 0.445}, {0.08, 0.092}, rig.neck},
                           {{0, 1.18, 0.49}, {0.066, 0.074}, {rig.neck, rig.head, 0.5}},
                           {{0, 1.26, 0.515}, {0.06, 0.065}, rig.head}});
  mesh.loft({.sides = 12}, {{{0, 0.915, 0.375},
                             {0.135, 0.15},
                             {rig.chest, rig.neck, 0.7},
                             {kBack, kBack, kCoat, kTan, kWhite, kWhite},
                             -0.08},
                            {{0, 1, 0.42}, {0.108, 0.125}, rig.neck},
                            {{0, 1.13, 0.472}, {0.064, 0.072}, rig.neck}});
  mesh.loft({.sides = 4}, {{{0, 0.8, -0.69}, {0, 0}, rig.tail_tip, {kBack, kWhite}},
                           {{0, 0.875, -0.61}, {0.06, 0.036}, {rig.tail, rig.tail_tip}},
                           {{0, 0.9, -0.5}, {0.03, 0.025}, rig.tail}});
}

void sculpt_antler(Mesh& mesh, int head) {
  mesh.loft({.sides = 4}, {{{0.04, 1.31, 0.54}, {0.022, 0.022}, head, {kAntler}},
                           {{0.1, 1.41, 0.5}, {0.019, 0.019}, head},
                           {{0.19, 1.49, 0.45}, {0.018, 0.018}, head},
                           {{0.235, 1.59, 0.44}, {0.015, 0.015}, head},
                           {{0.2, 1.72, 0.48}, {0, 0}, head}});
  mesh.spike({0.075, 1.37, 0.51}, {0.1, 1.47, 0.65}, {0.017, 0.017}, head, kAntler);
  mesh.spike({0.17, 1.47, 0.46}, {0.17, 1.61, 0.59}, {0.017, 0.017}, head, kAntler);
  mesh.spike({0.21, 1.53, 0.447}, {0.3, 1.66, 0.36}, {0.015, 0.015}, head, kAntler);
  mesh.spike({0.14, 1.44, 0.478}, {0.09, 1.59, 0.42}, {0.015, 0.015}, head, kAntler);
}

void sculpt_head(Model& model, const Quadruped& rig) {
  Mesh& mesh = model.body;
  mesh.loft({.sides = 8, .axis = {0, 0, 1}},
            {{{0, 1.255, 0.445}, {0.045, 0.045}, rig.head, {kBack, kCoat, kCoat, kWhite}},
             {{0, 1.255, 0.51}, {0.092, 0.09}, rig.head},
             {{0, 1.25, 0.6}, {0.09, 0.088}, rig.head, {kBack, kCoat, kTan, kWhite}},
             {{0, 1.218, 0.69}, {0.052, 0.052}, rig.head},
             {{0, 1.203, 0.745}, {0.044, 0.04}, rig.head, {kWhite}},
             {{0, 1.197, 0.78}, {0.034, 0.03}, rig.head}});
  mesh.ball({0, 1.21, 0.782}, {0.03, 0.022, 0.02}, rig.head, kBlack);
  mesh.loft({.sides = 6, .flat_top = true},
            {{{0, 1.195, 0.58}, {0.055, 0.04}, rig.jaw, {kWhite}}, {{0, 1.174, 0.76}, {0.03, 0.02}, rig.jaw}});
  mesh.both_sides(model.skeleton, [&] {
    const glm::vec3 eye(0.07, 1.272, 0.612);
    const glm::vec3 gaze(0.85, 0.25, 0.45);
    mesh.spot({eye, gaze, {0.037, 0.028}, kTan, 10, 8, 0.006, rig.eyes});
    mesh.spot({eye, gaze, {0.029, 0.023}, kBlack, 10, 8, 0.005});
    mesh.spot({eye + glm::vec3(-0.004, 0.008, 0.006), gaze, {0.007, 0.007}, kWhite, 0, 4, 0.001});
    mesh.ear({{{0.06, 1.29, 0.51}, {0.15, 1.335, 0.495}, {0.245, 1.385, 0.49}}}, {0.046, 0.018}, rig.head, rig.ear,
             kCoat, kInnerEar);
    sculpt_antler(mesh, rig.head);
  });
}

void keep_watch(Pose& pose, const Quadruped& rig, float t) {
  const float look = ease(t, {{0.05, 0}, {0.11, 1}, {0.3, 1}, {0.38, 0}, {0.58, 0}, {0.64, -1}, {0.85, -1}, {0.95, 0}});
  const float relaxed = 1 - std::abs(look);
  pose.turn(rig.neck, {8 * relaxed - 5, 14 * look, 0});
  pose.turn(rig.head, {4, 30 * look, 0});
  pose.turn(rig.jaw, glm::vec3(3 - 3 * wave(12 * t), 4 * wave(12 * t - 0.25F), 0) * relaxed);
}

// It rears, and comes down antlers first.
void butt(Pose& pose, const Quadruped& rig, float t) {
  const float rear = pulse(t, 0, 0.28F, 0.48F);
  const float thrust = ease(t, {{0.28, 0}, {0.5, 1}, {0.6, 1}, {1, 0}});
  pose.shift(rig.body, {0, 0.08F * rear - 0.07F * thrust, -0.1F * rear + 0.2F * thrust});
  pose.turn(rig.body, {-22 * rear + 6 * thrust, 0, 0});
  pose.turn(rig.neck, {6 * rear + 48 * thrust, 0, 0});
  pose.turn(rig.head, {18 * rear + 16 * thrust, 0, 14 * pulse(t, 0.5F, 0.62F, 0.85F)});
  pose.turn_both(rig.ear, {0, 40 * std::max(rear, thrust), 0});
  pose.turn(rig.tail, {70 * std::max(rear, thrust), 0, 0});
  const float step_back = pulse(t, 0.7F, 0.84F, 1);
  stand(pose, rig, {0, 0.42F * rear + 0.06F * step_back, ease(t, {{0.05, 0}, {0.44, 0.22}, {0.73, 0.22}, {0.97, 0}})});
}

}  // namespace

Model deer() {
  Model model{.name = "deer"};
  const Quadruped rig(
      model.skeleton,
      {.hips = {0, 0.8, -0.17},
       .chest = {0, 0.79, 0.04},
       .neck = {0, 0.86, 0.32},
       .head = {0, 1.22, 0.51},
       .jaw = {0, 1.2, 0.6},
       .eyes = {0, 1.272, 0.612},
       .ear = {0.07, 1.295, 0.5},
       .tail = {0, 0.9, -0.51},
       .tail_tip = {0, 0.875, -0.61},
       .foreleg = {{{0.1, 0.82, 0.28}, {0.11, 0.58, 0.21}, {0.1, 0.32, 0.268}, {0.095, 0.055, 0.25}}},
       .hind_leg = {{{0.1, 0.82, -0.39}, {0.12, 0.58, -0.31}, {0.11, 0.36, -0.49}, {0.105, 0.055, -0.44}}},
       .toe = 0.055});
  sculpt_trunk(model, rig);
  sculpt_head(model, rig);
  model.body.both_sides(model.skeleton, [&] {
    sculpt_leg(model, rig.fore, {{{0.072, 0.1}, {0.048, 0.056}, {0.029, 0.031}, {0.022, 0.023}}}, kCoat, kShank);
    sculpt_leg(model, rig.hind, {{{0.082, 0.135}, {0.055, 0.08}, {0.028, 0.036}, {0.022, 0.023}}}, kCoat, kShank);
    for (const Leg& leg : {rig.fore, rig.hind}) sculpt_hoof(model, leg, 0.034F, kBlack);
  });
  add_quadruped_clips(
      model, rig,
      {.walk = {.speed = 1.3, .seconds = 0.82, .planted = 0.6, .lift = 0.11, .curl = 60, .narrow = 0.25},
       .run = {.speed = 6.5, .seconds = 0.54, .planted = 0.2, .lift = 0.3, .curl = 100, .narrow = 0.15},
       .hind_lead = 0.27,
       .bound = 0.04,
       .running_neck = 16,
       .running_tail = 85,
       .lying_height = 0.165,
       .lying_neck = {10, 0, 4},
       .lying_head = {-15, -25, -32},
       .idle = [&](Pose& pose, float t) { keep_watch(pose, rig, t); }});
  add_clip(model, "attack", kAttackSeconds, [&](Pose& pose, float t) { butt(pose, rig, t); });
  return model;
}

}  // namespace wold::sculpt
