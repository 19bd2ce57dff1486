#pragma once

#include <array>
#include <cstdint>

// Pure functions that give the same bits on every CPU. Stored worlds depend on their exact values.
namespace wold {

// What one cell along each axis adds to a hash, and the factors that then mix it.
inline constexpr std::array<uint32_t, 3> kHashStrides{0x9E3779B1U, 0x85EBCA77U, 0xC2B2AE3DU};
inline constexpr std::array<uint32_t, 2> kHashStirs{0x2C1B3C6DU, 0x297A2D39U};

constexpr uint32_t hash_cell(uint32_t seed, int32_t x, int32_t y) {
  uint32_t hash = seed ^ (static_cast<uint32_t>(x) * kHashStrides[0]) ^ (static_cast<uint32_t>(y) * kHashStrides[1]);
  hash = (hash ^ (hash >> 15)) * kHashStirs[0];
  hash = (hash ^ (hash >> 12)) * kHashStirs[1];
  return hash ^ (hash >> 15);
}

// From -1 to 1, with features about one unit across. Coordinates are doubles so that the world's edge is as
// smooth as its middle.
float simplex(uint32_t seed, double x, double y);

// Octaves of simplex noise, each twice as fine and `gain` times as strong as the last. From -1 to 1.
float fractal(uint32_t seed, double x, double y, int octaves, float gain = 0.5F);

}  // namespace wold
