#pragma once

#include <glm/trigonometric.hpp>

#include "client/core/tile_supply.hpp"
#include "client/render/scene.hpp"

namespace wold {

// Keeps the horizon's tiles in step with the camera.
class FarView {
 public:
  void update(TileSupply& tiles, const Camera& camera, int screen_height, double chosen_metres, double seconds) {
    // Any less would only show among the chunks.
    constexpr double kShortestMetres = 1000;
    const double metres = chosen_metres > 0 ? std::max(chosen_metres, kShortestMetres) : 0;
    const double focal = screen_height / 2.0 / std::tan(glm::radians(camera.vertical_fov_degrees) / 2);
    const TileTree::Viewer viewer{camera.position, static_cast<float>(focal),
                                  horizon_range(metres, tiles.reach_blocks(), camera.position.y)};
    horizon_ = tree_.update([&](TileKey key) { return tiles.get(key); }, viewer, seconds);
  }

  const Horizon& horizon() const { return horizon_; }
  bool settled() const { return tree_.settled(); }

 private:
  TileTree tree_;
  Horizon horizon_;
};

}  // namespace wold
