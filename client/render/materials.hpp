#pragma once

#include "client/gl/objects.hpp"
#include "shared/content/blocks.hpp"

namespace wold {

// The painted textures. Each block's are the layer of its id.
class Materials {
 public:
  Materials();

  // As far as the driver goes.
  void set_anisotropy(float most) const;

  // For the interface, which draws in sRGB.
  GLuint picture_of(Block block) const { return pictures_[static_cast<size_t>(known_or_damaged(block))].id(); }

  gl::Texture colours;   // sRGB colour and opacity
  gl::Texture surfaces;  // normal's x and y, gloss, glow
  gl::Texture noise;     // four unrelated fields

 private:
  std::vector<gl::Texture> pictures_;
};

}  // namespace wold
