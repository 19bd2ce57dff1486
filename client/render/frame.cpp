#include "client/render/frame.hpp"

namespace wold {

Targets::Targets(glm::ivec2 pixels)
    : size(pixels),
      colour(gl::make_texture(size, GL_RGBA8)),
      normal(gl::make_texture(size, GL_RGBA8)),
      depth(gl::make_texture(size, GL_DEPTH_COMPONENT32F)),
      lit(gl::make_texture(size, GL_RGBA16F)),
      blend(gl::make_texture(size, GL_RGBA16F)) {}

}  // namespace wold
