#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wold {

// Worlds and the wire hold these numbers: add at the end, and never reuse one.
enum class Block : uint16_t {
  kAir,
  kDamaged,
  kStone,
  kSoil,
  kGrass,
  kSand,
  kWater,
  kBrick,
  kPlanks,
  kGlass,
  kLamp,
  kFog,
  kSmallLamp,
  kLargeLamp,
  kRedLamp,
  kGreenLamp,
  kBlueLamp,
  kVioletLamp,
  kSmallFog,
  kLargeFog,
  kLeaves,
  kWood,
  kGravel,
  kSandstone,
  kIronOre,
  kGoldOre,
  kMoss,
  kDryGrass,
  kMud,
  kSnow,
  kNeedles,
  kAutumnLeaves,
  kBlossom,
  kBirch,
  kCactus,
  kMasonry,
  kCrystal,
  kRunningWater1,
  kRunningWater2,
  kRunningWater3,
  kRunningWater4,
  kRunningWater5,
  kRunningWater6,
  kRunningWater7,
  kFallingWater,
};

enum class Shape : uint8_t {
  kEmpty,
  kLiquid,
  kMist,     // can be aimed at and dug, but stops nobody
  kFoliage,  // solid, but drawn as cut-out cards
  kNatural,  // smoothed, and walked up like a slope
  kBuilt,    // stays square
};

struct BlockKind {
  std::string_view name;
  Shape shape;
  bool opaque;
  uint8_t radius = 0;  // of a lamp's light or a fog's sphere, in blocks
  uint32_t light = 0;  // a lamp's linear colour, 0xRRGGBB
};

inline constexpr auto kBlockKinds = std::to_array<BlockKind>({
    {"air", Shape::kEmpty, false},
    {"damaged", Shape::kBuilt, true},  // stands in for what cannot be read
    {"stone", Shape::kNatural, true},
    {"soil", Shape::kNatural, true},
    {"grass", Shape::kNatural, true},
    {"sand", Shape::kNatural, true},
    {"water", Shape::kLiquid, false},
    {"brick", Shape::kBuilt, true},
    {"planks", Shape::kBuilt, true},
    {"glass", Shape::kBuilt, false},
    {"lamp", Shape::kBuilt, true, 12, 0xFF9C48},
    {"fog", Shape::kMist, false, 6},
    {"small_lamp", Shape::kBuilt, true, 7, 0xFF8030},
    {"large_lamp", Shape::kBuilt, true, 16, 0xFFD49C},
    {"red_lamp", Shape::kBuilt, true, 12, 0xFF1C12},
    {"green_lamp", Shape::kBuilt, true, 12, 0x1EC040},
    {"blue_lamp", Shape::kBuilt, true, 12, 0x1C68FF},
    {"violet_lamp", Shape::kBuilt, true, 12, 0x9834FF},
    {"small_fog", Shape::kMist, false, 3},
    {"large_fog", Shape::kMist, false, 12},
    {"leaves", Shape::kFoliage, false},
    {"wood", Shape::kBuilt, true},
    {"gravel", Shape::kNatural, true},
    {"sandstone", Shape::kNatural, true},
    {"iron_ore", Shape::kNatural, true},
    {"gold_ore", Shape::kNatural, true},
    {"moss", Shape::kNatural, true},
    {"dry_grass", Shape::kNatural, true},
    {"mud", Shape::kNatural, true},
    {"snow", Shape::kNatural, true},
    {"needles", Shape::kFoliage, false},
    {"autumn_leaves", Shape::kFoliage, false},
    {"blossom", Shape::kFoliage, false},
    {"birch", Shape::kBuilt, true},
    {"cactus", Shape::kBuilt, true},
    {"masonry", Shape::kBuilt, true},
    {"crystal", Shape::kBuilt, true, 11, 0x38B8E8},
    {"running_water_1", Shape::kLiquid, false},
    {"running_water_2", Shape::kLiquid, false},
    {"running_water_3", Shape::kLiquid, false},
    {"running_water_4", Shape::kLiquid, false},
    {"running_water_5", Shape::kLiquid, false},
    {"running_water_6", Shape::kLiquid, false},
    {"running_water_7", Shape::kLiquid, false},
    {"falling_water", Shape::kLiquid, false},
});

// A block from a newer server counts as `damaged`.
constexpr Block known_or_damaged(Block block) {
  return static_cast<size_t>(block) < kBlockKinds.size() ? block : Block::kDamaged;
}

constexpr const BlockKind& kind_of(Block block) {
  return kBlockKinds[static_cast<size_t>(known_or_damaged(block))];
}

constexpr bool is_solid(Block block) {
  return kind_of(block).shape >= Shape::kFoliage;
}

constexpr bool is_lamp(Block block) {
  return kind_of(block).light != 0;
}

constexpr bool is_fog(Block block) {
  return kind_of(block).shape == Shape::kMist;
}

// Whether a player can aim at it. Anything else gives way to a placed block.
constexpr bool is_tangible(Block block) {
  return kind_of(block).shape >= Shape::kMist;
}

// Every name, in the order of the ids.
std::vector<std::string> block_names();
// Of those that may be put in the world.
std::vector<std::string> placeable_block_names();

// One of those, by name in any letter case. Throws an Error otherwise.
Block block_named(std::string_view name);

}  // namespace wold
