#include "shared/horizon/map_colours.hpp"

#include <glm/common.hpp>
#include <glm/exponential.hpp>

namespace wold {

glm::vec3 map_colour(Block block) {
  if (is_lamp(block)) {
    const uint32_t light = kind_of(block).light;
    return glm::sqrt(glm::vec3(light >> 16, light >> 8 & 255, light & 255) / 255.0F) * 255.0F;
  }
  switch (block) {
    case Block::kStone:
      return {140, 137, 132};
    case Block::kSoil:
      return {124, 92, 62};
    case Block::kGrass:
      return {112, 156, 70};
    case Block::kSand:
      return {222, 204, 152};
    case Block::kBrick:
      return {170, 78, 58};
    case Block::kPlanks:
      return {190, 146, 88};
    case Block::kGlass:
      return {196, 226, 232};
    case Block::kLeaves:
      return {56, 108, 48};
    case Block::kWood:
      return {100, 72, 46};
    case Block::kGravel:
      return {176, 160, 134};
    case Block::kSandstone:
      return {196, 134, 88};
    case Block::kIronOre:
      return {140, 100, 84};
    case Block::kGoldOre:
      return {190, 164, 84};
    case Block::kMoss:
      return {84, 124, 62};
    case Block::kDryGrass:
      return {168, 166, 88};
    case Block::kMud:
      return {88, 78, 56};
    case Block::kSnow:
      return {232, 238, 246};
    case Block::kNeedles:
      return {40, 84, 58};
    case Block::kAutumnLeaves:
      return {200, 132, 44};
    case Block::kBlossom:
      return {232, 172, 192};
    case Block::kBirch:
      return {214, 210, 196};
    case Block::kCactus:
      return {84, 128, 72};
    case Block::kMasonry:
      return {168, 164, 150};
    default:
      return {220, 0, 220};
  }
}

glm::vec3 under_map_water(glm::vec3 floor, float depth) {
  return glm::mix(glm::vec3(26, 66, 122), glm::mix(floor, {70, 160, 196}, 0.7F), std::exp(-depth / 10));
}

}  // namespace wold
