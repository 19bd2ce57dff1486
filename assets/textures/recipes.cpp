#include "assets/textures/recipes.hpp"

namespace wold::paint {

Texel paint_block(Block block, glm::vec2 at) {
  if (is_lamp(block)) return lamp(at, kind_of(block));
  if (is_fog(block)) return mist(at);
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
    case Block::kLeaves:
      return leaves(at);
    case Block::kWood:
      return bark(at);
    default:
      return damaged(at);
  }
}

}  // namespace wold::paint
