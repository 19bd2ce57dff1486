#pragma once

#include <cstdint>

// Pure functions that give the same bits on every CPU. Stored worlds depend on their exact values.
namespace wold {

constexpr uint32_t hash_cell(uint32_t seed, int32_t x, int32_t y) {
  uint32_t hash = seed ^ (static_cast<uint32_t>(x) * 0x9E3779B1U) ^ (static_cast<uint32_t>(y) * 0x85EBCA77U);
  hash = (hash ^ (hash >> 15)) * 0x2C1B3C6DU;
  hash = (hash ^ (hash >> 12)) * 0x297A2D39U;
  return hash ^ (hash >> 15);
}

// From -1 to 1, with features about one unit across. Coordinates are doubles so that the world's edge is as
// smooth as its middle.
float simplex(uint32_t seed, double x, double y);

// Octaves of simplex noise, each twice as fine and `gain` times as strong as the last. From -1 to 1.
float fractal(uint32_t seed, double x, double y, int octaves, float gain = 0.5F);

}  // namespace wold
