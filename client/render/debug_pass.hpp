#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads any of the frame's buffers, and shows it in place of the picture.
class DebugPass {
 public:
  explicit DebugPass(const QualityProfile& profile) : program_("debug.frag", profile.definitions()) {}

  void draw(const Frame& frame, GLuint framebuffer) const {
    program_.use();
    glUniform1i(0, static_cast<int>(frame.settings.view));
    program_.draw(framebuffer, frame.view.size);
  }

 private:
  gl::ScreenProgram program_;
};

}  // namespace wold
