#include "assets/textures/recipes.hpp"

namespace wold::paint {

Texel paint_block(Block block, glm::vec2 at) {
  if (block == Block::kCrystal) return crystal(at);
  if (is_lamp(block)) return lamp(at, kind_of(block));
  if (is_fog(block)) return mist(at);
  if (kind_of(block).shape == Shape::kLiquid) return water(at);
  switch (block) {
    case Block::kStone:
      return stone(at);
    case Block::kSoil:
      return soil(at);
    case Block::kGrass:
      return grass(at, glm::vec3(1));
    case Block::kMoss:
      return grass(at, {0.86F, 0.88F, 0.92F});
    case Block::kDryGrass:
      return grass(at, {1.42F, 1.1F, 1.2F});
    case Block::kGravel:
      return gravel(at);
    case Block::kSandstone:
      return sandstone(at);
    case Block::kIronOre:
      return ore(at, 0xB0623A);
    case Block::kGoldOre:
      return ore(at, 0xF0C040);
    case Block::kMud:
      return mud(at);
    case Block::kSnow:
      return snow(at);
    case Block::kSand:
      return sand(at);
    case Block::kBrick:
      return brick(at);
    case Block::kPlanks:
      return planks(at);
    case Block::kGlass:
      return glass(at);
    case Block::kLeaves:
      return leaves(at, 0x37592A, 0x6A9038);
    case Block::kAutumnLeaves:
      return leaves(at, 0x94501E, 0xD8A434);
    case Block::kBlossom:
      return leaves(at, 0xB06C88, 0xEEC4D2);
    case Block::kNeedles:
      return needles(at);
    case Block::kBirch:
      return birch(at);
    case Block::kCactus:
      return cactus(at);
    case Block::kMasonry:
      return masonry(at);
    case Block::kWood:
      return bark(at);
    default:
      return damaged(at);
  }
}

}  // namespace wold::paint
