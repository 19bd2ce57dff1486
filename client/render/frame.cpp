#include "client/render/frame.hpp"

namespace wold {

Targets::Targets(glm::ivec2 pixels, bool with_blend)
    : size(pixels),
      tiles((size + kTilePixels - 1) / kTilePixels),
      colour(gl::make_texture(size, GL_RGBA8)),
      normal(gl::make_texture(size, GL_RGBA8)),
      light(gl::make_texture(size, GL_RGBA8)),
      depth(gl::make_texture(size, GL_DEPTH_COMPONENT32F)),
      lit(gl::make_texture(size, GL_RGBA16F, with_blend ? GL_LINEAR : GL_NEAREST)),
      blend(with_blend ? gl::make_texture(size, GL_RGBA16F, GL_LINEAR) : gl::Texture()),
      lit_target(gl::make_framebuffer({&lit}, &depth)) {}

}  // namespace wold
