#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the G-buffer and the sky table. Writes the radiance of land and sky to `lit`.
class LightingPass {
 public:
  void attach(const Targets& targets) { target_ = gl::make_framebuffer({&targets.lit}); }
  void draw(Frame& frame) const {
    program_.draw(target_.id(), frame.view.size);
    ++frame.counts.draw_calls;
  }

 private:
  gl::ScreenProgram program_{"lighting.frag"};
  gl::Framebuffer target_;
};

}  // namespace wold
