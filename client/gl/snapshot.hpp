#pragma once

#include "client/gl/image.hpp"
#include "client/gl/objects.hpp"

namespace wold::gl {

// A target for a picture that is to be read back. The window's own pixels are undefined wherever it is covered or off
// the screen.
class Snapshot {
 public:
  explicit Snapshot(glm::ivec2 size) : size_(size) {}

  GLuint framebuffer() const { return target_.id(); }
  Image read() const { return Image::read_framebuffer(target_.id(), size_); }

 private:
  glm::ivec2 size_;
  Texture texture_ = make_texture(size_, GL_RGBA8);
  Framebuffer target_ = make_framebuffer({&texture_});
};

}  // namespace wold::gl
