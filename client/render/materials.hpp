#pragma once

#include "client/gl/objects.hpp"
#include "client/render/render_settings.hpp"
#include "shared/content/blocks.hpp"

namespace wold {

// The painted textures. Each block's are the layer of its id.
class Materials {
 public:
  Materials();

  void set_filters(const QualityProfile& profile) const;
  void bind() const;

  // For the interface, which draws in sRGB.
  GLuint picture_of(Block block) const { return pictures_[static_cast<size_t>(known_or_damaged(block))].id(); }

 private:
  gl::Texture colours_;   // sRGB colour and opacity
  gl::Texture surfaces_;  // normal's x and y, gloss, glow
  gl::Texture noise_;     // four unrelated fields
  // Views of those, which are quicker to sample.
  gl::Texture coded_colours_;
  gl::Texture leaves_;
  gl::Texture finest_noise_;
  std::vector<gl::Texture> pictures_;
};

}  // namespace wold
