#pragma once

#include "client/gl/objects.hpp"
#include "client/render/atmosphere.hpp"

namespace wold {

// The daylight of the moment, with its sky as a texture. The scattering is kept until the sun has moved a little.
class SkyTable {
 public:
  void update(double time_of_day);

  const Daylight& daylight() const { return daylight_; }
  const gl::Texture& texture() const { return texture_; }

 private:
  double computed_for_ = -1;
  Daylight daylight_{};
  gl::Texture texture_ = gl::make_texture({Daylight::kSkyColumns, Daylight::kSkyRows}, GL_RGBA32F, GL_LINEAR);
};

}  // namespace wold
