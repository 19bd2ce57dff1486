#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the picture that was drawn to input(). Writes it with its stepped edges smoothed.
class AntialiasPass {
 public:
  explicit AntialiasPass(const QualityProfile& profile) : program_("antialias.frag", profile.screen_definitions()) {}

  void attach(const Targets& targets) {
    picture_ = gl::make_texture(targets.size, GL_RGBA8, GL_LINEAR);
    input_ = gl::make_framebuffer({&picture_});
  }
  GLuint input() const { return input_.id(); }

  void draw(const Frame& frame, GLuint framebuffer) const {
    gl::bind_textures(kUnitInput, {&picture_});
    program_.draw(framebuffer, frame.view.size);
  }

 private:
  gl::ScreenProgram program_;
  gl::Texture picture_;
  gl::Framebuffer input_;
};

}  // namespace wold
