#pragma once

#include <cmath>

#include "client/mesh/tile_tree.hpp"

namespace wold::test {

// Far land of any shape, in one material. Each level rounds it in its own way, as the wire does.
class TestTiles {
 public:
  explicit TestTiles(std::function<float(glm::dvec2)> height) : height_(std::move(height)) {}

  static float rugged(glm::dvec2 at) {
    return 150 + 110 * std::sin(at.x / 310) * std::cos(at.y / 270) + 25 * std::sin(at.x / 37 + at.y / 53) +
           5 * std::sin(at.y / 7);
  }

  TileTree::Source source() {
    return [this](TileKey key) {
      std::shared_ptr<const Tile>& kept = tiles_[key];
      if (!kept) kept = std::make_shared<const Tile>(decode_tile(key, encode_tile(make(key))));
      return kept;
    };
  }

  Tile::Sample cover{.ground = static_cast<uint8_t>(Block::kGrass)};

 private:
  Tile make(TileKey key) const {
    Tile tile{key};
    for (int i = 0; i < Tile::kSide * Tile::kSide; ++i) {
      tile.samples[i] = cover;
      tile.samples[i].height =
          height_(key.origin() + key.spacing() * (glm::ivec2(i % Tile::kSide, i / Tile::kSide) - 1));
    }
    return tile;
  }

  std::function<float(glm::dvec2)> height_;
  std::unordered_map<TileKey, std::shared_ptr<const Tile>> tiles_;
};

inline Horizon settle(TileTree& tree, const TileTree::Source& source, const TileTree::Viewer& viewer) {
  for (int i = 0; i < 100; ++i) {
    Horizon horizon = tree.update(source, viewer, 1);
    if (tree.settled()) return horizon;
  }
  throw std::runtime_error("the horizon does not settle");
}

}  // namespace wold::test
