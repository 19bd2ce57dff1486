#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the G-buffer, the shadow maps and the sky table. Puts the land under sun, sky and haze over `lit`.
class SunPass {
 public:
  explicit SunPass(const QualityProfile& profile) : program_("sun.frag", profile.screen_definitions()) {}

  void draw(const Frame& frame) const {
    const Blending over(GL_ONE, frame.scene.horizon.blocks > 0 ? GL_ONE_MINUS_SRC_ALPHA : GL_ZERO);
    const DepthTestOnly land_only(GL_LESS);
    program_.draw(frame.targets.lit_target.id(), frame.view.size);
  }

 private:
  gl::ScreenProgram program_;
};

}  // namespace wold
