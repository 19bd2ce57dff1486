#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the sky table and `lit`'s coverage. Puts the sky under `lit`, where there is no land or the land fades out.
class SkyPass {
 public:
  explicit SkyPass(const QualityProfile& profile) : program_("sky.frag", profile.definitions(), "sky.vert") {}

  // The target is `lit`, with the depth of the horizon if there is one.
  void draw(const Frame& frame, const gl::Framebuffer& target) const {
    const DepthTestOnly far_only(GL_GREATER);
    const Blending under(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
    program_.draw(target.id(), frame.view.size);
  }

 private:
  gl::ScreenProgram program_;
};

}  // namespace wold
