#pragma once

#include <functional>
#include <unordered_map>

#include "client/mesh/tile_shape.hpp"

namespace wold {

// The far land of one frame.
struct Horizon {
  struct Patch {
    std::shared_ptr<const TileShape> shape;
    // While `morph` is under 1, the patch is on its way from or to this.
    std::shared_ptr<const TileShape> parent;
    float morph = 1;
  };

  float blocks = 0;            // its range; 0 for none
  std::vector<Patch> patches;  // they cover the land in range once
};

// Chooses the tiles to draw, by their error on the screen. Four children take their parent's place in its very
// shape, and morph into their own; they go the same way back.
class TileTree {
 public:
  static constexpr size_t kMostTiles = 400;

  // Gives null for a tile that has not come yet.
  using Source = std::function<std::shared_ptr<const Tile>(TileKey)>;

  struct Viewer {
    glm::dvec3 position;
    float focal_pixels;  // how many a block covers at a distance of one
    float horizon_blocks;
  };

  Horizon update(const Source& source, const Viewer& viewer, double seconds);
  // Whether the last update had all that it wanted, at rest.
  bool settled() const { return settled_; }

 private:
  struct Node {
    std::shared_ptr<const TileShape> shape;
    bool has_children = false;
    bool wants_children = false;
    float children_morph = 0;
  };

  std::vector<TileKey> keep_roots(const Source& source, const Viewer& viewer);
  void choose_splits(const std::vector<TileKey>& roots, const Source& source, const Viewer& viewer);
  void split(Node& node, const Source& source);
  void advance(TileKey key, const Node* parent, const Source& source, float step, Horizon& horizon);
  void remove_children(Node& node);

  std::unordered_map<TileKey, Node> nodes_;
  size_t most_now_ = 0;  // nodes, in this update
  bool settled_ = false;
};

// From high up the horizon reaches further than its setting, up to twice as far.
float horizon_range(float chosen_blocks, float allowed_blocks, double altitude);

}  // namespace wold
