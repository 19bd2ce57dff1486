#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads `lit` and `blend`. Blurs what is bright in them, back and forth between two small textures, and leaves the
// result bound as the next pass's input.
class BloomPass {
 public:
  void attach(const Targets& targets);
  void draw() const;

 private:
  gl::ScreenProgram gather_{"bloom_gather.frag"};
  gl::ScreenProgram blur_{"bloom_blur.frag"};
  glm::ivec2 size_{0};
  std::array<gl::Texture, 2> textures_;
  std::array<gl::Framebuffer, 2> targets_;
};

}  // namespace wold
