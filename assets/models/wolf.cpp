#include "assets/models/creatures.hpp"
#include "assets/models/quadruped.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kSaddle{0x46484e}, kFur{0x707174}, kRuff{0x929292}, kCream{0xdcd6c8}, kBlack{0x1c1a1e};
constexpr Paint kMouth{0x9c3a42}, kTooth{0xf6f0e0}, kInnerEar{0xb8988e}, kEye{0xf0a010, Finish::kGlow};

void sculpt_trunk(Mesh& mesh, const Quadruped& rig) {
  mesh.loft({.sides = 10, .axis = {0, 0, 1}},
            {{{0, 0.62, -0.54}, {0.05, 0.055}, rig.hips, {kSaddle, kSaddle, kFur, kFur, kCream}},
             {{0, 0.595, -0.47}, {0.11, 0.11}, rig.hips},
             {{0, 0.595, -0.33}, {0.13, 0.125}, rig.hips},
             {{0, 0.6, -0.17}, {0.118, 0.112}, {rig.hips, rig.body}},
             {{0, 0.57, -0.01}, {0.145, 0.155}, {rig.body, rig.chest, 0.3}},
             {{0, 0.555, 0.16}, {0.16, 0.19}, rig.chest},
             {{0, 0.57, 0.33}, {0.12, 0.15}, rig.chest}});
  const std::vector<Paint> hackles{kSaddle, kSaddle, kFur, kRuff, kCream, kCream};
  const std::vector<Paint> ruff{kFur, kFur, kRuff, kCream, kCream, kCream};
  mesh.loft({.sides = 12, .axis = {0, 0.15, 1}}, {{{0, 0.585, 0.17}, {0.195, 0.215}, rig.chest, hackles, -0.12},
                                                  {{0, 0.61, 0.3}, {0.185, 0.21}, {rig.chest, rig.neck, 0.3}},
                                                  {{0, 0.68, 0.43}, {0.12, 0.14}, rig.neck}});
  mesh.loft({.sides = 12}, {{{0, 0.67, 0.38}, {0.19, 0.205}, {rig.chest, rig.neck, 0.7}, ruff, -0.11},
                            {{0, 0.735, 0.46}, {0.15, 0.16}, rig.neck},
                            {{0, 0.79, 0.54}, {0.09, 0.1}, rig.head}});
  mesh.loft({.sides = 8}, {{{0, 0.3, -0.9}, {0, 0}, rig.tail_tip, {kCream}},
                           {{0, 0.395, -0.82}, {0.068, 0.072}, rig.tail_tip, {kSaddle, kFur, kFur, kRuff}, -0.045},
                           {{0, 0.49, -0.73}, {0.088, 0.095}, {rig.tail, rig.tail_tip}},
                           {{0, 0.595, -0.62}, {0.06, 0.065}, rig.tail},
                           {{0, 0.65, -0.49}, {0.035, 0.035}, {rig.hips, rig.tail}}});
}

void sculpt_head(Model& model, const Quadruped& rig) {
  Mesh& mesh = model.body;
  mesh.loft({.sides = 10, .axis = {0, 0, 1}},
            {{{0, 0.785, 0.5}, {0.185, 0.13}, rig.head, {kSaddle, kFur, kCream, kCream, kCream}, -0.06},
             {{0, 0.795, 0.575}, {0.15, 0.122}, rig.head},
             {{0, 0.8, 0.655}, {0.115, 0.098}, rig.head, {kSaddle, kRuff, kCream, kCream, kMouth}},
             {{0, 0.772, 0.715}, {0.066, 0.054}, rig.head, {kFur, kRuff, kCream, kCream, kMouth}},
             {{0, 0.762, 0.85}, {0.044, 0.036}, rig.head, {kCream}}});
  mesh.ball({0, 0.778, 0.855}, {0.034, 0.024, 0.026}, rig.head, kBlack);
  mesh.loft({.sides = 6, .flat_top = true, .axis = {0, 0, 1}},
            {{{0, 0.72, 0.58}, {0.075, 0.045}, rig.jaw, {kMouth, kCream, kCream, kCream}},
             {{0, 0.714, 0.71}, {0.058, 0.032}, rig.jaw},
             {{0, 0.72, 0.83}, {0.036, 0.02}, rig.jaw, {kCream}}});
  mesh.both_sides(model.skeleton, [&] {
    const glm::vec3 eye(0.066, 0.83, 0.675);
    const glm::vec3 gaze(0.55, 0.3, 0.78);
    mesh.spot({eye, gaze, {0.038, 0.02}, kBlack, 22, 6, 0.006, rig.eyes});
    mesh.spot({eye, gaze, {0.024, 0.014}, kEye, 22});
    mesh.spot({eye, gaze, {0.007, 0.012}, kBlack, 0, 4, 0.001});
    mesh.ear({{{0.07, 0.85, 0.545}, {0.09, 0.915, 0.55}, {0.11, 1.02, 0.56}}}, {0.058, 0.04}, rig.head, rig.ear,
             kSaddle, kInnerEar);
    mesh.spike({0.033, 0.745, 0.815}, {0.035, 0.7, 0.815}, {0.011, 0.013}, rig.head, kTooth);
    mesh.spike({0.036, 0.745, 0.765}, {0.038, 0.712, 0.765}, {0.008, 0.011}, rig.head, kTooth);
    mesh.spike({0.02, 0.722, 0.8}, {0.021, 0.762, 0.803}, {0.009, 0.011}, rig.jaw, kTooth);
  });
}

void sculpt_legs(Model& model, const Quadruped& rig) {
  model.body.both_sides(model.skeleton, [&] {
    sculpt_leg(model, rig.fore, {{{0.07, 0.095}, {0.058, 0.068}, {0.039, 0.041}, {0.035, 0.036}}}, kFur, kRuff);
    sculpt_leg(model, rig.hind, {{{0.078, 0.13}, {0.06, 0.088}, {0.037, 0.045}, {0.034, 0.035}}}, kFur, kRuff);
    for (const int foot : {rig.fore.foot, rig.hind.foot}) {
      const glm::vec3 ankle = model.skeleton[foot].at;
      model.body.loft({.sides = 6, .axis = {0, -1, 0}},
                      {{ankle + glm::vec3(0, 0.02, 0), {0.034, 0.036}, foot, {kCream}},
                       {{ankle.x, 0.032, ankle.z + 0.022F}, {0.052, 0.065}, foot},
                       {{ankle.x, 0, ankle.z + 0.026F}, {0.05, 0.066}, foot}});
    }
  });
}

void look_about(Pose& pose, const Quadruped& rig, float t) {
  const float look = ease(t, {{0.08, 0}, {0.18, 1}, {0.38, 1}, {0.52, -0.8}, {0.7, -0.8}, {0.85, 0}});
  pose.turn(rig.neck, {0, 14 * look, 0});
  pose.turn(rig.head, {-8 * pulse(t, 0.5F, 0.62F, 0.85F), 20 * look, 6 * look});
  pose.turn(rig.jaw, {(9 + 3 * wave(12 * t)) * pulse(t, 0, 0.25F, 0.6F), 0, 0});
}

void bite(Pose& pose, const Quadruped& rig, float t) {
  const float crouch = pulse(t, 0, 0.26F, 0.46F);
  const float lunge = ease(t, {{0.27, 0}, {0.5, 1}, {0.6, 0.95}, {1, 0}});
  const float leap = pulse(t, 0.26F, 0.43F, 0.62F);
  const float shake = wave(5 * t) * pulse(t, 0.5F, 0.62F, 0.9F);
  const float gape = ease(t, {{0.05, 0}, {0.25, 0.4}, {0.42, 1}, {0.5, 0}});
  pose.shift(rig.body, {0, -0.1F * crouch - 0.05F * lunge + 0.09F * leap, -0.1F * crouch + 0.27F * lunge});
  pose.turn(rig.body, {7 * crouch - 12 * leap, 0, 0});
  pose.turn(rig.neck, {12 * crouch + 24 * lunge, 7 * shake, 0});
  pose.turn(rig.head, {-14 * crouch - 16 * lunge - 12 * gape, 10 * shake, 14 * shake});
  pose.turn(rig.jaw, {46 * gape, 0, 0});
  pose.turn_both(rig.ear, {-45 * std::max(crouch, lunge), 0, 0});
  pose.turn(rig.tail, {25 * crouch + 40 * lunge, 0, 0});
  pose.turn(rig.tail_tip, {25 * pulse(t, 0.4F, 0.65F, 1), 0, 0});
  const float hop_back = pulse(t, 0.68F, 0.82F, 0.98F);
  stand(pose, rig, {0, 0.22F * leap + 0.07F * hop_back, ease(t, {{0.29, 0}, {0.52, 0.36}, {0.71, 0.36}, {0.95, 0}})});
}

}  // namespace

Model wolf() {
  Model model{.name = "wolf", .glow_srgb = 0x805008};
  const Quadruped rig(
      model.skeleton,
      {.hips = {0, 0.6, -0.17},
       .chest = {0, 0.58, 0.04},
       .neck = {0, 0.65, 0.33},
       .head = {0, 0.78, 0.51},
       .jaw = {0, 0.735, 0.61},
       .eyes = {0, 0.83, 0.675},
       .ear = {0.08, 0.88, 0.54},
       .tail = {0, 0.65, -0.5},
       .tail_tip = {0, 0.53, -0.7},
       .foreleg = {{{0.1, 0.6, 0.27}, {0.112, 0.39, 0.21}, {0.104, 0.18, 0.255}, {0.1, 0.05, 0.245}}},
       .hind_leg = {{{0.085, 0.6, -0.4}, {0.11, 0.39, -0.32}, {0.108, 0.22, -0.48}, {0.105, 0.05, -0.45}}},
       .toe = 0.09});
  sculpt_trunk(model.body, rig);
  sculpt_head(model, rig);
  sculpt_legs(model, rig);
  add_quadruped_clips(
      model, rig,
      {.walk = {.speed = 1.4, .seconds = 0.64, .planted = 0.55, .lift = 0.08, .curl = 60, .narrow = 0.2},
       .run = {.speed = 6, .seconds = 0.44, .planted = 0.22, .lift = 0.2, .curl = 100, .narrow = 0.15},
       .hind_lead = 0.4,
       .bound = 0.025,
       .running_neck = 22,
       .running_tail = 35,
       .lying_height = 0.15,
       .lying_neck = {15, -4, 0},
       .lying_head = {-10, -8, -12},
       .idle = [&](Pose& pose, float t) { look_about(pose, rig, t); }});
  add_clip(model, "attack", kAttackSeconds, [&](Pose& pose, float t) { bite(pose, rig, t); });
  return model;
}

}  // namespace wold::sculpt
