#pragma once

#include "shared/content/blocks.hpp"

// Plain `water` is a source, and stays. The other liquid blocks are water on the move, which the server works out.
namespace wold {

// Of a source and of falling water. Each block that it runs outward takes one off.
inline constexpr int kFullWaterLevel = 8;

constexpr bool is_water(Block block) {
  return kind_of(block).shape == Shape::kLiquid;
}

constexpr bool is_flowing(Block block) {
  return is_water(block) && block != Block::kWater;
}

// 0 for anything dry.
constexpr int water_level(Block block) {
  if (block == Block::kWater || block == Block::kFallingWater) return kFullWaterLevel;
  return is_water(block) ? static_cast<int>(block) - static_cast<int>(Block::kRunningWater1) + 1 : 0;
}

// Air for a level of 0.
constexpr Block running_water(int level) {
  return level > 0 ? static_cast<Block>(static_cast<int>(Block::kRunningWater1) + level - 1) : Block::kAir;
}

static_assert(running_water(kFullWaterLevel - 1) == Block::kRunningWater7);

// What hosts and scripts call it.
constexpr std::string_view plain_name(Block block) {
  return kind_of(is_water(block) ? Block::kWater : block).name;
}

}  // namespace wold
