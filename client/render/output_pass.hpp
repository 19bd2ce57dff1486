#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads `lit` and `blend`. Writes the tone-mapped sRGB picture to the given framebuffer.
class OutputPass {
 public:
  void draw(Frame& frame, GLuint framebuffer) const {
    program_.draw(framebuffer, frame.view.size);
    ++frame.counts.draw_calls;
  }

 private:
  gl::ScreenProgram program_{"output.frag"};
};

}  // namespace wold
