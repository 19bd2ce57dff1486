#pragma once

#include <array>
#include <string>
#include <string_view>

#include "shared/content/blocks.hpp"
#include "shared/horizon/tile_key.hpp"

namespace wold {

// Far land: its height and what colours it, at the corners of 64 by 64 cells and in one more row all round.
struct Tile {
  static constexpr int kSide = kTileCells + 3;
  static constexpr int kFullWoods = 15;

  struct Sample {
    float height = 0;    // of the ground
    uint8_t ground = 0;  // block ids
    uint8_t foliage = 0;
    uint8_t woods = 0;  // up to kFullWoods
    bool sea = false;   // water stands on it, up to y = 0

    bool operator==(const Sample&) const = default;
  };

  // Each from -1 to kTileCells + 1.
  const Sample& at(int x, int z) const { return samples[(z + 1) * kSide + x + 1]; }
  Sample& at(int x, int z) { return samples[(z + 1) * kSide + x + 1]; }

  TileKey key;
  std::array<Sample, kSide * kSide> samples{};
};
static_assert(kBlockKinds.size() <= 256, "a tile has one byte for a block");

// The form on the wire and in the client's cache; docs/horizon.md gives the layout. Heights are rounded to
// height_step(). Safe on any thread.
std::string encode_tile(const Tile& tile);
// Throws an Error that says what is wrong with the bytes.
Tile decode_tile(TileKey key, std::string_view bytes);
float height_step(TileKey key);

}  // namespace wold
