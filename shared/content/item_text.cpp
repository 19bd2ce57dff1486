#include "shared/content/item_text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace wold {
namespace {

constexpr auto kBlockDescriptions = std::to_array<std::pair<Block, std::string_view>>({
    {Block::kStone, "Lies under the soil. Makes masonry and better tools."},
    {Block::kSoil, "Plain earth. Bakes into brick."},
    {Block::kGrass, "Meadow turf. Bakes into brick."},
    {Block::kSand, "From beaches and deserts. Melts into glass."},
    {Block::kWater, "A spring, which runs 7 blocks. Put a block in its place to stop it."},
    {Block::kBrick, "Square and solid, for walls."},
    {Block::kPlanks, "For floors and roofs, for handles, and to fire a kiln."},
    {Block::kGlass, "Lets the light in and keeps monsters out."},
    {Block::kLeaves, "For hedges, potions and green dye."},
    {Block::kWood, "A log. Splits into planks."},
    {Block::kGravel, "For roads. Grinds into sand."},
    {Block::kSandstone, "Desert rock. Serves wherever stone does."},
    {Block::kIronOre, "Found in rock at any depth. Makes tools, swords and armour."},
    {Block::kGoldOre, "Found deep down. Makes large lamps and crystal gear."},
    {Block::kMoss, "The damp floor of the forest. Gives off fog."},
    {Block::kDryGrass, "Parched turf. Bakes into brick."},
    {Block::kMud, "From swamps. Makes brick and fog."},
    {Block::kSnow, "From the peaks. Gives off fog."},
    {Block::kNeedles, "From pines. For potions and green dye."},
    {Block::kAutumnLeaves, "For potions and red dye."},
    {Block::kBlossom, "From cherry trees. For potions and red dye."},
    {Block::kBirch, "A pale log. Splits into planks."},
    {Block::kCactus, "From the desert. For green dye."},
    {Block::kMasonry, "Dressed stone, as in the old ruins."},
    {Block::kCrystal, "Glows on cave floors. Makes blue lamps and the finest gear."},
});

std::string describe(const GearKind& gear) {
  const auto digs = [&](std::string_view what) {
    return fmt::format("Digs {} {} times as fast.", what, gear.strength);
  };
  switch (gear.use) {
    case GearUse::kPotion:
      return fmt::format("Drink it to restore {}% of your health.", gear.strength);
    case GearUse::kWeapon:
      return fmt::format("Deals {} damage, and more as your level rises.", gear.strength);
    case GearUse::kArmour:
      return fmt::format("Takes {}% off each blow while you wear it.", gear.strength);
    case GearUse::kPick:
      return digs("stone, brick and ore");
    case GearUse::kAxe:
      return digs("wood and planks");
    case GearUse::kShovel:
      break;
  }
  return digs("earth, sand and snow");
}

}  // namespace

std::string display_name(Item item) {
  std::string name(item.name());
  std::ranges::replace(name, '_', ' ');
  name.front() = static_cast<char>(name.front() - 'a' + 'A');
  return name;
}

std::string description_of(Item item) {
  if (item.gear() != nullptr) return describe(*item.gear());
  const Block block = item.block();
  for (const auto& [described, text] : kBlockDescriptions) {
    if (described == block) return std::string(text);
  }
  const int radius = kind_of(block).radius;
  if (is_lamp(block)) return fmt::format("Lights {} blocks around it. No monster appears there.", radius);
  if (is_fog(block)) return fmt::format("A ball of mist with a radius of {}. Dig its middle to take it back.", radius);
  return "";
}

}  // namespace wold
