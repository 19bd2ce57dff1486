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
};

enum class Shape : uint8_t {
  kEmpty,
  kLiquid,
  kMist,     // can be aimed at and dug, but stops nobody
  kNatural,  // smoothed, and walked up like a slope
  kBuilt,    // stays square
};

struct BlockKind {
  std::string_view name;
  Shape shape;
  bool opaque;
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
    {"lamp", Shape::kBuilt, true},
    {"fog", Shape::kMist, false},
});

// A block from a newer server counts as `damaged`.
constexpr Block known_or_damaged(Block block) {
  return static_cast<size_t>(block) < kBlockKinds.size() ? block : Block::kDamaged;
}

constexpr const BlockKind& kind_of(Block block) {
  return kBlockKinds[static_cast<size_t>(known_or_damaged(block))];
}

constexpr bool is_solid(Block block) {
  return kind_of(block).shape >= Shape::kNatural;
}

// Whether a player can aim at it. Anything else gives way to a placed block.
constexpr bool is_tangible(Block block) {
  return kind_of(block).shape >= Shape::kMist;
}

// Every name, in the order of the ids.
std::vector<std::string> block_names();

// A block that may be put in the world, by name in any letter case. Throws an Error otherwise.
Block block_named(std::string_view name);

}  // namespace wold
