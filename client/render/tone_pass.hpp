#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads `lit`, `blend` and the bloom. Writes the sRGB picture, with its brightness in alpha.
class TonePass {
 public:
  explicit TonePass(const QualityProfile& profile) : program_("tone.frag", profile.screen_definitions()) {}

  void draw(const Frame& frame, GLuint framebuffer) const { program_.draw(framebuffer, frame.view.size); }

 private:
  gl::ScreenProgram program_;
};

}  // namespace wold
