#include "assets/models/player.hpp"

namespace wold::sculpt {
namespace {

constexpr Paint kWood{0x8a6038}, kWrap{0x4a3020}, kIron{0xb8c0c8}, kDarkIron{0x707884}, kBrass{0xe4b84c};
constexpr Paint kCrystal{0x30a0d8, Finish::kGlow, 0.3F}, kAmethyst{0x54448c};
constexpr Paint kPotion{0xe83850}, kGlass{0xcce4ec}, kHide{0x9a6c40}, kFur{0xd8ccb4, Finish::kPlain, 0.12F};

glm::vec3 ahead(float metres) {
  return kGrip + glm::vec3(0, 0, metres);
}

Mesh club(int hand) {
  Mesh mesh;
  mesh.loft({.sides = 6}, {{ahead(-0.11F), {0.03, 0.03}, hand, {kWrap}},
                           {ahead(0.12F), {0.023, 0.023}, hand, {kWood}},
                           {ahead(0.34F), {0.048, 0.048}, hand},
                           {ahead(0.53F), {0.078, 0.078}, hand},
                           {ahead(0.61F), {0.045, 0.045}, hand}});
  for (int i = 0; i < 5; ++i) {
    const glm::vec3 root = ahead(0.44F + 0.08F * (i % 2));
    mesh.spike(root, root + rotation({0, 0, 72 * i}) * glm::vec3(0, 0.115, 0), {0.04, 0.04}, hand, kWrap);
  }
  return mesh;
}

Mesh sword(int hand, Paint blade, Paint fittings, float length, float breadth) {
  Mesh mesh;
  mesh.loft({.sides = 4}, {{ahead(-0.13F), {0, 0}, hand, {fittings}},
                           {ahead(-0.1F), {0.032, 0.032}, hand},
                           {ahead(-0.075F), {0.019, 0.019}, hand, {kWrap}},
                           {ahead(0.09F), {0.019, 0.019}, hand}});
  mesh.loft({.sides = 4}, {{ahead(0.125F) - glm::vec3(0, 0.115, 0), {0.012, 0.012}, hand, {fittings}},
                           {ahead(0.095F), {0.03, 0.028}, hand},
                           {ahead(0.125F) + glm::vec3(0, 0.115, 0), {0.012, 0.012}, hand}});
  mesh.loft({.sides = 4}, {{ahead(0.1F), {0.015, 0.038}, hand, {blade}},
                           {ahead(length - 2.5F * breadth), {0.016, breadth}, hand},
                           {ahead(length), {0, 0}, hand}});
  return mesh;
}

// Held by the neck.
Mesh potion(int hand) {
  Mesh mesh;
  const auto at = [](float height) { return ahead(0.085F) + glm::vec3(0, height, 0); };
  mesh.loft({.sides = 6}, {{at(-0.17F), {0.045, 0.045}, hand, {kPotion}},
                           {at(-0.12F), {0.078, 0.078}, hand},
                           {at(-0.065F), {0.068, 0.068}, hand, {kGlass}},
                           {at(-0.025F), {0.026, 0.026}, hand},
                           {at(0.035F), {0.03, 0.03}, hand, {kWood}},
                           {at(0.07F), {0.022, 0.022}, hand}});
  return mesh;
}

// Two overlapping shells, so that the back can still bend, and a cap on each shoulder.
Mesh cuirass(const Skeleton& skeleton, const Biped& rig, Paint shell, Paint edge, float fringe) {
  constexpr Section kUpright{.sides = 10, .flat_top = true, .axis = {0, 1, 0}};
  Mesh mesh;
  mesh.loft(kUpright, {{{0, 1.005, 0}, {0.19, 0.15}, rig.spine, {edge}},
                       {{0, 1.04, 0}, {0.183, 0.145}, rig.spine, {shell}},
                       {{0, 1.16, 0.005}, {0.19, 0.15}, rig.spine}});
  mesh.loft(kUpright, {{{0, 1.12, 0.005}, {0.197, 0.158}, rig.chest, {shell}},
                       {{0, 1.27, 0.01}, {0.218, 0.172}, rig.chest},
                       {{0, 1.375, 0}, {0.185, 0.125}, rig.chest, {edge}},
                       {{0, 1.405, 0}, {0.11, 0.09}, rig.chest}});
  mesh.spot({{0, 1.21, 0.17}, {0, 0, 1}, {0.03, 0.04}, kBrass, 0, 4, 0.012});
  mesh.both_sides(skeleton, [&] {
    mesh.loft({.sides = 8}, {{{0.205, 1.415, 0}, {0.04, 0.05}, rig.arm, {fringe > 0 ? edge : shell}},
                             {{0.228, 1.36, 0}, {0.092, 0.1}, rig.arm},
                             {{0.255, 1.28, 0}, {0.1, 0.108}, rig.arm, {edge}},
                             {{0.263, 1.255, 0}, {0.103, 0.11}, rig.arm, {}, fringe}});
  });
  return mesh;
}

Mesh iron_armour(const Skeleton& skeleton, const Biped& rig) {
  Mesh mesh = cuirass(skeleton, rig, kIron, kDarkIron, 0);
  mesh.loft({.sides = 12, .axis = {0, 1, -0.35}}, {{{0, 1.645, 0}, {0.2, 0.222}, rig.head, {kDarkIron}},
                                                   {{0, 1.685, -0.003}, {0.2, 0.218}, rig.head, {kIron}},
                                                   {{0, 1.78, -0.012}, {0.158, 0.178}, rig.head},
                                                   {{0, 1.85, -0.025}, {0.075, 0.085}, rig.head, {kBrass}},
                                                   {{0, 1.91, -0.04}, {0, 0}, rig.head}});
  mesh.spike({0, 1.73, 0.2}, {0, 1.59, 0.185}, {0.03, 0.014}, rig.head, kDarkIron);
  return mesh;
}

}  // namespace

void add_player_gear(Model& model, const Biped& rig) {
  const int hand = model.skeleton[rig.hand].twin;
  model.glow_srgb = 0x186080;
  model.gear["club"] = club(hand);
  model.gear["iron_sword"] = sword(hand, kIron, kBrass, 0.76F, 0.042F);
  model.gear["crystal_sword"] = sword(hand, kCrystal, kAmethyst, 0.86F, 0.068F);
  model.gear["healing_potion"] = potion(hand);
  model.gear["hide_armour"] = cuirass(model.skeleton, rig, kHide, kFur, 0.045F);
  model.gear["iron_armour"] = iron_armour(model.skeleton, rig);
}

}  // namespace wold::sculpt
