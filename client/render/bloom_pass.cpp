#include "client/render/bloom_pass.hpp"

namespace wold {

void BloomPass::attach(const Targets& targets) {
  size_ = (targets.size + 3) / 4;
  for (size_t i = 0; i < textures_.size(); ++i) {
    textures_[i] = gl::make_texture(size_, GL_RGBA16F, GL_LINEAR);
    targets_[i] = gl::make_framebuffer({&textures_[i]});
  }
}

void BloomPass::draw() const {
  gather_.draw(targets_[0].id(), size_);
  blur_.use();
  // In 180ths of the picture's height, so that the glow is the same size on every screen.
  for (const float stride : {1.0F, 3.0F}) {
    const float step = stride / 180;
    for (const size_t vertical : {0, 1}) {
      glUniform2f(0, vertical != 0 ? 0 : step * size_.y / size_.x, vertical != 0 ? step : 0);
      gl::bind_textures(kUnitInput, {&textures_[vertical]});
      blur_.draw(targets_[1 - vertical].id(), size_);
    }
  }
  gl::bind_textures(kUnitInput, {textures_.data()});
}

}  // namespace wold
