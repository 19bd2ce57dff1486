#pragma once

#include <bitset>
#include <memory>
#include <vector>

#include "shared/horizon/tile.hpp"

namespace wold {

// A tile as it is drawn. Everything has two states, between which it morphs: its parent's and its own.
struct TileShape {
  static constexpr int kCells = kTileCells / 2;
  static constexpr int kSide = kCells + 1;
  static constexpr int kCoarsestWithTrees = 2;
  // It may be drawn from every vertex, or every second or fourth.
  static constexpr int kThinnings = 3;
  // It is culled in square parts, numbered by rows of equal z.
  static constexpr int kPartsAcross = 8;
  static constexpr int kParts = kPartsAcross * kPartsAcross;
  static constexpr int kPartCells = kCells / kPartsAcross;
  static constexpr float kTallestTree = 18;
  using Parts = std::bitset<kParts>;

  struct Height {
    float in_parent;
    float own;
  };
  struct Tree {
    glm::vec2 place;  // blocks from the tile's origin
    Height foot;
    Height size;  // about 1, or 0 where only the other tile has it
    uint8_t foliage;
    uint8_t part;
  };

  // A tile at the top has no parent.
  TileShape(std::shared_ptr<const Tile> of, std::shared_ptr<const Tile> within);

  TileKey key() const { return tile->key; }
  // On the triangles, whose cells are cut from their low corner to their high one.
  Height height_at(glm::vec2 blocks) const;

  std::shared_ptr<const Tile> tile;
  std::shared_ptr<const Tile> parent;
  std::array<Height, kSide * kSide> heights{};  // by rows of equal z
  std::array<glm::vec2, kParts> spans{};        // each part's lowest and highest
  std::vector<Tree> trees;
  float lowest = 0;
  float highest = 0;
  float error = 0;                                  // how far the triangles miss the samples between them, in blocks
  std::array<float, kThinnings> thinning_errors{};  // how far each misses the vertices that it leaves out
  bool plain = true;                                // of one colour all over

 private:
  void measure_spans();
  void plant_trees();
};

}  // namespace wold
