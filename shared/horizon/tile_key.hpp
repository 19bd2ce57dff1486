#pragma once

#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include "shared/voxel/position.hpp"

namespace wold {

inline constexpr int kMaxHorizonBlocks = 32'000;
inline constexpr int kTileCells = 64;
inline constexpr int kTopTileLevel = 7;
// A tile is split only from nearer than this many times its size, which bounds what one player can ask for.
inline constexpr double kFurthestSplit = 3;

// A square of the horizon's quadtree. Level 0 is the finest.
struct TileKey {
  int level = 0;
  int x = 0;
  int z = 0;

  static TileKey containing(int level, glm::ivec2 column) {
    return {level, column.x >> (7 + level), column.y >> (7 + level)};
  }

  // These are in blocks.
  int spacing() const { return 2 << level; }
  int size() const { return kTileCells * spacing(); }
  glm::ivec2 origin() const { return glm::ivec2(x, z) * size(); }
  double distance_from(glm::dvec2 place) const {
    return glm::distance(place, glm::clamp(place, glm::dvec2(origin()), glm::dvec2(origin() + size())));
  }

  TileKey parent() const { return {level + 1, x >> 1, z >> 1}; }
  TileKey child(int quarter) const { return {level - 1, 2 * x + (quarter & 1), 2 * z + (quarter >> 1)}; }

  bool operator==(const TileKey&) const = default;
};
static_assert(2 * kTileCells == 1 << 7);

}  // namespace wold

template <>
struct std::hash<wold::TileKey> {
  size_t operator()(const wold::TileKey& key) const noexcept {
    return wold::PositionHash()(glm::ivec3(key.x, key.level, key.z));
  }
};
