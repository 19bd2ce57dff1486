#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads depth, the fog spheres and the tiles' lists. Lays the fog over `lit`.
class FogPass {
 public:
  void draw(const Frame& frame) const {
    if (frame.fog_spheres == 0) return;
    const Blending over(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    program_.draw(frame.targets.lit_target.id(), frame.view.size);
  }

 private:
  gl::ScreenProgram program_{"fog.frag"};
};

}  // namespace wold
