#pragma once

#include <cstdint>

// How players and monsters grow.
namespace wold {

inline constexpr int kHighestLevel = 50;

// In all, from level 1.
constexpr int64_t experience_for_level(int level) {
  return int64_t{30} * (level - 1) * level;
}

constexpr int level_of(int64_t experience) {
  int level = 1;
  while (level < kHighestLevel && experience >= experience_for_level(level + 1)) ++level;
  return level;
}

// Health and damage, of players and monsters alike, rise by a tenth of their first value with each level.
constexpr int at_level(int first_value, int level) {
  return (first_value * (9 + level) + 5) / 10;
}

}  // namespace wold
