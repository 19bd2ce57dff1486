#include "assets/models/biped.hpp"
#include "assets/models/creatures.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kSkin{0x6c7a74}, kShade{0x55625e}, kBelly{0x989e8a}, kNose{0xa08c84}, kStone{0x8e8a84};
constexpr Paint kMoss{0x4c662c, Finish::kPlain, 0.22F}, kHide{0x6e4a2e}, kRope{0xb89c64}, kToadstool{0xcc4430};
constexpr Paint kTusk{0xeee2c0}, kMouth{0x5c2428}, kBlack{0x20201c}, kEye{0xf0a010, Finish::kGlow};

void sculpt_trunk(Model& model, const Biped& rig) {
  Mesh& mesh = model.body;
  mesh.loft({.sides = 10}, {{{0, 0.92, 0}, {0.28, 0.24}, rig.hips, {kShade, kSkin, kSkin, kBelly, kBelly}},
                            {{0, 1.15, 0.02}, {0.42, 0.37}, rig.hips},
                            {{0, 1.36, 0.09}, {0.5, 0.49}, {rig.hips, rig.spine, 0.7}},
                            {{0, 1.66, 0.05}, {0.49, 0.45}, {rig.spine, rig.chest}},
                            {{0, 1.98, 0.08}, {0.6, 0.45}, rig.chest, {kSkin}},
                            {{0, 2.24, 0.17}, {0.5, 0.38}, rig.chest},
                            {{0, 2.36, 0.25}, {0.25, 0.2}, rig.chest}});
  // A cape of moss over the hump.
  mesh.loft({.sides = 12, .axis = {0, 1, -0.42}}, {{{0, 2.1, -0.01}, {0.63, 0.53}, rig.chest, {kMoss}, -0.17},
                                                   {{0, 2.29, 0.01}, {0.57, 0.48}, rig.chest},
                                                   {{0, 2.46, 0}, {0.36, 0.32}, rig.chest},
                                                   {{0, 2.53, -0.02}, {0, 0}, rig.chest}});
  for (const glm::vec4 stone :
       {glm::vec4{-0.22, 2.4, -0.03, 0.17}, {0.1, 2.26, -0.28, 0.19}, {-0.2, 2.06, -0.38, 0.13}}) {
    const glm::vec3 foot(stone);
    const glm::vec3 out = glm::normalize(foot - glm::vec3(0, 1.9, 0.05)) * stone.w;
    mesh.loft({.sides = 5}, {{foot - 0.3F * out, glm::vec2(stone.w), rig.chest, {kStone}},
                             {foot + 0.8F * out, glm::vec2(0.7F * stone.w), rig.chest},
                             {foot + 1.3F * out + glm::vec3(0, 0.03, 0), glm::vec2(0.25F * stone.w), rig.chest}});
  }
  for (const glm::vec4 toadstool : {glm::vec4{0.27, 2.49, 0.06, 0.11}, {0.42, 2.42, 0.12, 0.075}}) {
    const auto above = [&](float share) {
      return glm::vec3(toadstool) + glm::vec3(0.25, 1, 0) * (share * toadstool.w);
    };
    mesh.loft({.sides = 6}, {{above(-0.6F), glm::vec2(0.3F * toadstool.w), rig.chest, {kTusk}},
                             {above(0.8F), glm::vec2(0.25F * toadstool.w), rig.chest},
                             {above(0.85F), glm::vec2(toadstool.w), rig.chest, {kToadstool}},
                             {above(1.45F), glm::vec2(0.5F * toadstool.w), rig.chest}});
  }
  mesh.retouch(
      [&] {
        mesh.loft({.sides = 12, .flat_top = true, .axis = {0, -1, 0}},
                  {{{0, 1.19, 0.04}, {0.47, 0.43}, rig.hips, {kRope}},
                   {{0, 1.11, 0.03}, {0.47, 0.41}, rig.hips, {kHide}},
                   {{0, 0.86, 0.03}, {0.53, 0.39}, rig.hips, {}, 0.15}});
      },
      [&](Face& face) { drape_over_thighs(face, model.skeleton, rig, 1.1F, 0.8F); });
}

void sculpt_head(Model& model, const Biped& rig) {
  Mesh& mesh = model.body;
  mesh.loft({.sides = 8, .flat_top = true, .axis = {0, 0, 1}},
            {{{0, 2.12, 0.3}, {0.24, 0.22}, rig.chest, {kSkin}},
             {{0, 2.14, 0.55}, {0.26, 0.24}, rig.head},
             {{0, 2.14, 0.72}, {0.245, 0.215}, rig.head, {kSkin, kSkin, kSkin, kSkin, kMouth}},
             {{0, 2.12, 0.8}, {0.19, 0.17}, rig.head, {kSkin}}});
  mesh.loft({.sides = 8, .flat_top = true, .axis = {0, 0, 1}},
            {{{0, 1.96, 0.5}, {0.24, 0.12}, rig.jaw, {kMouth, kShade, kShade, kShade, kShade}},
             {{0, 1.92, 0.74}, {0.27, 0.115}, rig.jaw},
             {{0, 1.92, 0.83}, {0.22, 0.1}, rig.jaw, {kShade}},
             {{0, 1.935, 0.885}, {0.15, 0.07}, rig.jaw}});
  mesh.both_sides(model.skeleton, [&] {
    const glm::vec3 eye(0.1, 2.175, 0.8);
    mesh.spot({eye, {0.1, 0, 1}, {0.062, 0.045}, kBlack, 12, 6, 0.004, rig.eyes});
    mesh.spot({eye, {0.1, 0, 1}, {0.04, 0.03}, kEye, 12, 6, 0.01});
    mesh.spot({eye, {0.1, 0, 1}, {0.014, 0.018}, kBlack, 0, 4, 0.001});
    mesh.loft({.sides = 4, .across = {0, 0, 1}}, {{{0, 2.215, 0.81}, {0.04, 0.035}, rig.head, {kShade}},
                                                  {{0.14, 2.26, 0.79}, {0.06, 0.05}, rig.head},
                                                  {{0.24, 2.24, 0.7}, {0, 0}, rig.head}});
    mesh.loft({.sides = 4, .across = {0, 1, 0}}, {{{0.22, 2.15, 0.62}, {0.05, 0.04}, rig.head, {kNose, kSkin}},
                                                  {{0.34, 2.17, 0.61}, {0.095, 0.035}, rig.head},
                                                  {{0.54, 2.24, 0.56}, {0, 0}, rig.head}});
    mesh.spike({0.15, 1.97, 0.82}, {0.195, 2.15, 0.88}, {0.042, 0.042}, rig.jaw, kTusk);
  });
  mesh.loft({.sides = 6}, {{{0, 2.2, 0.78}, {0.035, 0.04}, rig.head, {kNose}},
                           {{0, 2.11, 0.87}, {0.085, 0.07}, rig.head},
                           {{0, 2.05, 0.93}, {0.075, 0.06}, rig.head},
                           {{0, 2.015, 0.955}, {0, 0}, rig.head}});
  for (const float x : {-0.1F, 0.0F, 0.1F})
    mesh.spike({x, 1.87, 0.78}, {x, 1.66F + 0.6F * std::abs(x), 0.8}, {0.08, 0.07}, rig.jaw, kMoss);
}

void sculpt_limbs(Mesh& mesh, const Biped& rig) {
  mesh.loft({.sides = 7}, {{{0.64, 2.09, 0.15}, {0.22, 0.23}, {rig.chest, rig.arm, 0.8}, {kSkin}},
                           {{0.73, 1.76, 0.11}, {0.175, 0.19}, rig.arm},
                           {{0.79, 1.5, 0.08}, {0.145, 0.15}, {rig.arm, rig.forearm}},
                           {{0.82, 1.2, 0.14}, {0.205, 0.21}, rig.forearm},
                           {{0.82, 0.86, 0.2}, {0.135, 0.14}, {rig.forearm, rig.hand}, {kShade}},
                           {{0.82, 0.68, 0.23}, {0.17, 0.21}, rig.hand},
                           {{0.81, 0.54, 0.24}, {0.13, 0.19}, rig.hand}});
  for (const float z : {0.11F, 0.24F, 0.37F}) {
    mesh.loft({.sides = 4}, {{{0.86, 0.6, z}, {0.08, 0.07}, rig.hand, {kShade}},
                             {{0.83, 0.43, z}, {0.075, 0.072}, rig.hand},
                             {{0.68, 0.42, z}, {0, 0}, rig.hand}});
  }
  mesh.spike({0.76, 0.75, 0.33}, {0.65, 0.55, 0.45}, {0.085, 0.085}, rig.hand, kShade);
  mesh.loft({.sides = 8}, {{{0.55, 2.32, 0.15}, {0.14, 0.16}, rig.chest, {kMoss}},
                           {{0.625, 2.16, 0.15}, {0.265, 0.275}, {rig.chest, rig.arm, 0.7}},
                           {{0.66, 2.05, 0.145}, {0.27, 0.275}, {rig.chest, rig.arm, 0.8}, {}, 0.13}});
  const Leg& leg = rig.leg;
  mesh.loft({.sides = 7}, {{{0.23, 1.08, 0}, {0.18, 0.22}, {rig.hips, leg.thigh}, {kSkin}},
                           {{0.28, 0.8, 0.07}, {0.2, 0.22}, leg.thigh},
                           {{0.3, 0.58, 0.12}, {0.165, 0.175}, {leg.thigh, leg.shin}},
                           {{0.31, 0.4, 0.05}, {0.17, 0.18}, leg.shin},
                           {{0.32, 0.16, 0}, {0.13, 0.135}, {leg.shin, leg.foot}}});
  mesh.loft({.sides = 6, .flat_top = true, .axis = {0, -1, 0}},
            {{{0.32, 0.22, 0.01}, {0.135, 0.15}, leg.foot, {kShade}},
             {{0.32, 0.11, 0.09}, {0.2, 0.28}, leg.foot},
             {{0.32, 0, 0.1}, {0.2, 0.29}, leg.foot}});
  for (const float x : {0.23F, 0.32F, 0.41F})
    mesh.spike({x, 0.06, 0.3}, {x, 0.02, 0.43}, {0.05, 0.05}, leg.foot, kTusk);
}

// Both fists go up over the head and come down together.
void smash(Pose& pose, const Biped& rig, float t) {
  const float raise = ease(t, {{0, 0}, {0.3, 1}, {0.35, 1}, {0.51, 0}});
  const float slam = ease(t, {{0.35, 0}, {0.51, 1}, {0.66, 1}, {1, 0}});
  pose.shift(rig.hips, glm::vec3(0, 0, -0.06) * raise + glm::vec3(0, -0.18, 0.08) * slam);
  pose.turn(rig.spine, {-20 * raise + 18 * slam, 0, 0});
  pose.turn(rig.chest, {-16 * raise + 6 * slam, 0, 0});
  pose.turn(rig.head, {16 * raise - 16 * slam, 0, 0});
  pose.turn(rig.jaw, {28 * raise + 14 * slam, 0, 0});
  pose.turn_both(rig.arm, glm::vec3(-115, 0, 10) * raise + glm::vec3(-60, 0, -22) * slam);
  pose.turn_both(rig.forearm, glm::vec3(-48, 0, -42) * raise + glm::vec3(10, 0, -8) * slam);
  stand(pose, rig);
}

}  // namespace

Model troll() {
  Model model{.name = "troll", .glow_srgb = 0x805008};
  const Biped rig(model.skeleton, {.hips = {0, 1.05, 0},
                                   .spine = {0, 1.28, 0},
                                   .chest = {0, 1.7, 0.03},
                                   .head = {0, 2.1, 0.45},
                                   .jaw = {0, 2, 0.53},
                                   .eyes = {0, 2.175, 0.8},
                                   .shoulder = {0.62, 2.08, 0.15},
                                   .elbow = {0.79, 1.5, 0.08},
                                   .wrist = {0.82, 0.86, 0.2},
                                   .hip = {0.25, 1.02, 0},
                                   .knee = {0.3, 0.58, 0.14},
                                   .ankle = {0.32, 0.16, 0},
                                   .toe = 0.43,
                                   .stoop = 16});
  sculpt_trunk(model, rig);
  sculpt_head(model, rig);
  model.body.both_sides(model.skeleton, [&] { sculpt_limbs(model.body, rig); });
  add_biped_clips(
      model, rig,
      {.walk = {.gait = {.speed = 1.2, .seconds = 1.15, .planted = 0.58, .lift = 0.14, .curl = 22, .narrow = 0.1},
                .crouch = 0.07,
                .bob = 0.03,
                .sway = 0.06,
                .lean = 15,
                .arm_swing = 17,
                .elbow = 20},
       .run = {.gait =
                   {.speed = 4, .seconds = 0.7, .planted = 0.32, .lift = 0.26, .curl = 45, .kick = 0.3, .narrow = 0.15},
               .crouch = 0.14,
               .bob = -0.04,
               .sway = 0.04,
               .lean = 24,
               .arm_swing = 36,
               .elbow = 50},
       .lying_height = 0.36,
       .lying_pitch = 78,
       .lying_head = {-70, 0, 14}});
  add_clip(model, "attack", kAttackSeconds, [&](Pose& pose, float t) { smash(pose, rig, t); });
  return model;
}

}  // namespace wold::sculpt
