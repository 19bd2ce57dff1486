#include "assets/textures/recipes.hpp"

namespace wold::paint {

Texel paint_block(Block block, glm::vec2 at) {
  switch (block) {
    case Block::kStone:
      return stone(at);
    case Block::kSoil:
      return soil(at);
    case Block::kGrass:
      return grass(at);
    case Block::kSand:
      return sand(at);
    case Block::kWater:
      return water(at);
    case Block::kBrick:
      return brick(at);
    case Block::kPlanks:
      return planks(at);
    case Block::kGlass:
      return glass(at);
    case Block::kLamp:
      return lamp(at, colour(0xFFC56E));
    case Block::kFog:
      return mist(at);
    case Block::kDamaged:
      return damaged(at);
    case Block::kAir:
      break;
  }
  return {.opacity = 0};
}

}  // namespace wold::paint
