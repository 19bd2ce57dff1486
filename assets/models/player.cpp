#include "assets/models/player.hpp"

#include "assets/models/creatures.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kSkin{0xdca880, Finish::kPlain, 0}, kBlush{0xdc9478}, kHair{0x6c4226, Finish::kPlain, 0.15F};
constexpr Paint kTunic{0xf0f0f0, Finish::kTunic}, kTrim{0xf0f0f0, Finish::kTrim}, kLinen{0xeadfc4};
constexpr Paint kLeather{0x80532f}, kDarkLeather{0x503422}, kCuff{0xa87a48}, kTrousers{0x686068}, kBrass{0xe4b84c};
constexpr Paint kWhite{0xfaf6ee}, kIris{0x2c2630}, kMouth{0x8c3c34}, kBlanket{0x6c8c5c};
constexpr Section kUpright{.sides = 10, .flat_top = true, .axis = {0, 1, 0}};

void sculpt_trunk(Model& model, const Biped& rig) {
  Mesh& mesh = model.body;
  mesh.retouch(
      [&] {
        mesh.loft(kUpright, {{{0, 0.74, 0.005}, {0.222, 0.165}, rig.hips, {kTrim}},
                             {{0, 0.78, 0.005}, {0.212, 0.158}, rig.hips, {kTunic}},
                             {{0, 0.94, 0}, {0.172, 0.128}, rig.hips, {kDarkLeather}},
                             {{0, 1, 0}, {0.166, 0.126}, {rig.hips, rig.spine}, {kTunic}},
                             {{0, 1.12, 0.005}, {0.175, 0.135}, {rig.spine, rig.chest}},
                             {{0, 1.28, 0.005}, {0.2, 0.14}, rig.chest},
                             {{0, 1.37, 0}, {0.17, 0.105}, rig.chest},
                             {{0, 1.41, 0}, {0.07, 0.06}, rig.chest}});
      },
      [&](Face& face) { drape_over_thighs(face, model.skeleton, rig, 0.93F, 0.76F); });
  mesh.spot({{0, 0.97, 0.125}, {0, 0, 1}, {0.04, 0.036}, kBrass, 0, 6, 0.012});
  // A scarf, with its point on the chest.
  mesh.loft({.sides = 8, .axis = {0, 1, 0.2}}, {{{0, 1.365, 0.01}, {0.125, 0.125}, rig.chest, {kTrim}},
                                                {{0, 1.41, 0.005}, {0.122, 0.118}, rig.chest},
                                                {{0, 1.45, 0.005}, {0.075, 0.075}, {rig.chest, rig.head}}});
  mesh.spike({0, 1.365, 0.105}, {0, 1.24, 0.155}, {0.085, 0.03}, rig.chest, kLinen);
  // Players mostly see their own back, so it has a pack and a rolled blanket.
  mesh.loft({.sides = 6, .flat_top = true, .axis = {0, 1, 0}}, {{{0, 1.06, -0.17}, {0.11, 0.06}, rig.chest, {kLeather}},
                                                                {{0, 1.11, -0.18}, {0.14, 0.085}, rig.chest},
                                                                {{0, 1.22, -0.18}, {0.14, 0.09}, rig.chest, {kCuff}},
                                                                {{0, 1.31, -0.17}, {0.125, 0.075}, rig.chest}});
  mesh.spot({{0, 1.215, -0.26}, {0, 0, -1}, {0.022, 0.028}, kBrass, 0, 4, 0.01});
  const auto roll = [&](float x, Paint paint) { return Ring{{x, 1.35, -0.185}, {0.055, 0.055}, rig.chest, {paint}}; };
  mesh.loft({.sides = 6, .across = {0, 0, 1}},
            {roll(-0.17F, kBlanket), roll(-0.1F, kDarkLeather), roll(-0.07F, kBlanket), roll(0.07F, kDarkLeather),
             roll(0.1F, kBlanket), roll(0.17F, kBlanket)});
  mesh.ball({0.165, 0.9, 0.065}, {0.045, 0.06, 0.05}, rig.hips, kCuff);
}

void sculpt_head(Model& model, const Biped& rig) {
  Mesh& mesh = model.body;
  mesh.loft(kUpright, {{{0, 1.43, 0.04}, {0.07, 0.075}, rig.head, {kSkin}},
                       {{0, 1.48, 0.022}, {0.13, 0.13}, rig.head},
                       {{0, 1.56, 0.012}, {0.158, 0.152}, rig.head},
                       {{0, 1.7, 0.008}, {0.155, 0.152}, rig.head}});
  mesh.both_sides(model.skeleton, [&] {
    const glm::vec3 eye(0.064, 1.605, 0.15);
    const glm::vec3 gaze(0.25, 0, 1);
    mesh.spot({eye, gaze, {0.031, 0.034}, kWhite, 0, 8, 0.003, rig.eyes});
    mesh.spot({eye - glm::vec3(0.004, 0, 0), gaze, {0.021, 0.028}, kIris, 0, 8, 0.001});
    mesh.spot({eye + glm::vec3(0.002, 0.011, 0), gaze, {0.007, 0.007}, kWhite, 0, 4, 0});
    mesh.spot({{0.066, 1.659, 0.15}, gaze, {0.03, 0.007}, kHair, -4, 6, 0.005, rig.head, -0.006});
    mesh.spot({{0.1, 1.55, 0.13}, {0.6, 0, 0.8}, {0.022, 0.014}, kBlush, 0, 6, 0.001});
    mesh.ball({0.158, 1.58, 0.01}, {0.026, 0.038, 0.028}, rig.head, kSkin);
    mesh.spike({0.148, 1.68, 0.055}, {0.156, 1.575, 0.058}, {0.022, 0.04}, rig.head, kHair);
  });
  mesh.spot({{0, 1.508, 0.15}, {0, -0.2, 1}, {0.04, 0.008}, kMouth, 0, 8, 0.001, rig.head, 0.017});
  mesh.ball({0, 1.558, 0.158}, {0.022, 0.019, 0.024}, rig.head, kSkin);
  // Tipped back, the hair clears the brow and covers the nape.
  mesh.retouch(
      [&] {
        mesh.loft({.sides = 16, .axis = {0, 1, -0.5}}, {{{0, 1.635, -0.005}, {0.175, 0.195}, rig.head, {kHair}, -0.035},
                                                        {{0, 1.695, -0.005}, {0.182, 0.195}, rig.head},
                                                        {{0, 1.755, -0.042}, {0.135, 0.15}, rig.head},
                                                        {{0, 1.787, -0.065}, {0, 0}, rig.head}});
      },
      [](Face& face) {
        for (Corner& corner : face.corners) {
          if (corner.at.y < 1.6F) corner.at += glm::vec3(0, -0.7, 0.3) * (1.6F - corner.at.y);
        }
      });
  // The ponytail sits low enough to clear a helmet.
  mesh.loft({.sides = 5}, {{{0, 1.55, -0.14}, {0.045, 0.04}, rig.head, {kHair}},
                           {{0, 1.54, -0.19}, {0.027, 0.027}, rig.head, {kTunic}},
                           {{0, 1.533, -0.215}, {0.028, 0.028}, rig.head, {kHair}},
                           {{0, 1.505, -0.255}, {0.05, 0.04}, rig.head},
                           {{0, 1.425, -0.285}, {0, 0}, rig.head}});
  mesh.spike({0.03, 1.765, 0.12}, {-0.09, 1.69, 0.195}, {0.06, 0.04}, rig.head, kHair);
  mesh.spike({0.06, 1.755, 0.12}, {0.13, 1.68, 0.16}, {0.045, 0.035}, rig.head, kHair);
}

void sculpt_limbs(Mesh& mesh, const Biped& rig) {
  mesh.loft({.sides = 6}, {{{0.135, 1.35, 0}, {0.04, 0.065}, rig.chest, {kTunic}},
                           {{0.213, 1.31, 0}, {0.072, 0.08}, {rig.chest, rig.arm, 0.8}},
                           {{0.255, 1.17, -0.005}, {0.07, 0.074}, rig.arm, {kTrim}},
                           {{0.26, 1.15, -0.006}, {0.052, 0.055}, rig.arm, {kLinen}},
                           {{0.275, 1.08, -0.01}, {0.052, 0.054}, {rig.arm, rig.forearm}},
                           {{0.286, 0.99, 0.002}, {0.056, 0.058}, rig.forearm, {kLeather}},
                           {{0.3, 0.87, 0.02}, {0.042, 0.044}, {rig.forearm, rig.hand}, {kSkin}},
                           {{0.305, 0.81, 0.028}, {0.05, 0.062}, rig.hand},
                           {{0.302, 0.745, 0.032}, {0.038, 0.05}, rig.hand}});
  mesh.spike({0.29, 0.835, 0.055}, {0.268, 0.785, 0.11}, {0.026, 0.026}, rig.hand, kSkin);
  const Leg& leg = rig.leg;
  mesh.loft({.sides = 6}, {{{0.085, 0.86, 0}, {0.075, 0.085}, {rig.hips, leg.thigh}, {kTrousers}},
                           {{0.1, 0.66, 0.02}, {0.092, 0.096}, leg.thigh},
                           {{0.105, 0.49, 0.04}, {0.074, 0.076}, {leg.thigh, leg.shin}},
                           {{0.106, 0.39, 0.028}, {0.066, 0.068}, leg.shin, {kCuff}},
                           {{0.106, 0.385, 0.0275}, {0.09, 0.092}, leg.shin},
                           {{0.107, 0.31, 0.02}, {0.078, 0.08}, leg.shin, {kLeather}},
                           {{0.11, 0.11, 0}, {0.06, 0.062}, {leg.shin, leg.foot}}});
  mesh.loft({.sides = 6, .flat_top = true, .axis = {0, -1, 0}},
            {{{0.11, 0.135, 0.005}, {0.056, 0.066}, leg.foot, {kLeather}},
             {{0.11, 0.08, 0.045}, {0.074, 0.135}, leg.foot},
             {{0.11, 0.028, 0.052}, {0.08, 0.152}, leg.foot, {kDarkLeather}},
             {{0.11, 0, 0.052}, {0.078, 0.15}, leg.foot}});
}

}  // namespace

Model player() {
  Model model{.name = "player"};
  const Biped rig(model.skeleton, {.hips = {0, 0.9, 0},
                                   .spine = {0, 1, 0},
                                   .chest = {0, 1.15, 0},
                                   .head = {0, 1.44, 0},
                                   .jaw = {0, 1.52, 0.12},
                                   .eyes = {0, 1.6, 0.15},
                                   .shoulder = {0.205, 1.32, 0},
                                   .elbow = {0.275, 1.08, -0.01},
                                   .wrist = {0.3, 0.87, 0.02},
                                   .hip = {0.095, 0.86, 0},
                                   .knee = {0.103, 0.49, 0.04},
                                   .ankle = {0.11, 0.11, 0},
                                   .toe = 0.19});
  sculpt_trunk(model, rig);
  sculpt_head(model, rig);
  model.body.both_sides(model.skeleton, [&] { sculpt_limbs(model.body, rig); });
  add_player_gear(model, rig);
  add_player_clips(model, rig);
  return model;
}

}  // namespace wold::sculpt
