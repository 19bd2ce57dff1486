#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the G-buffer, the shadow maps and the sky table. Starts `lit` with the land under sun, sky and haze.
class SunPass {
 public:
  explicit SunPass(const QualityProfile& profile) : program_("sun.frag", profile.definitions()) {}

  void draw(const Frame& frame) const {
    gl::clear_colour(frame.targets.lit_target);
    const DepthTestOnly land_only(GL_LESS);
    program_.draw(frame.targets.lit_target.id(), frame.view.size);
  }

 private:
  gl::ScreenProgram program_;
};

}  // namespace wold
