#pragma once

#include "client/render/tile_pass.hpp"

namespace wold {

// Reads depth, the fog spheres and the tiles' lists. Lays the fog over `lit`.
class FogPass {
 public:
  explicit FogPass(const QualityProfile& profile)
      : program_({"tile.vert", "fog.frag"}, profile.screen_definitions({"LIST 1"})) {}

  void draw(const Frame& frame, const TilePass& tiles) {
    if (frame.fog_spheres == 0) return;
    const Blending over(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    program_.use();
    seen_ = gl::begin_query(GL_ANY_SAMPLES_PASSED);
    tiles.draw(frame, TilePass::List::kFog);
    glEndQuery(GL_ANY_SAMPLES_PASSED);
  }

  // Whether any tile had fog, in a frame that has spheres. Most lie in caves that are out of sight.
  const gl::Query& seen() const { return seen_; }

 private:
  gl::Program program_;
  gl::Query seen_;
};

}  // namespace wold
