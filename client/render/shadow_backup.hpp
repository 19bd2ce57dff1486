#pragma once

#include <glm/glm.hpp>

#include "client/gl/objects.hpp"

namespace wold {

// The land's part of one shadow map, kept wherever figures are drawn over it. When they move, those cells are copied
// back, and the land need not be drawn again.
class ShadowBackup {
 public:
  static constexpr int kSide = 8;
  // One bit for each cell, row by row.
  using Cells = uint64_t;

  // The cells under a square in clip coordinates.
  static Cells cells_under(glm::vec2 centre, float half_width);

  // For when the land has been drawn afresh.
  void forget() { saved_ = covered_ = 0; }
  // Takes the last figures off a layer, and keeps what the next are about to cover.
  void make_way(const gl::Texture& maps, int layer, int texels, Cells next);

 private:
  gl::Texture land_;  // made when it is first needed
  Cells saved_ = 0;
  Cells covered_ = 0;
};

}  // namespace wold
