#pragma once

#include "client/gl/program.hpp"
#include "client/render/atmosphere.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the sky table and `lit`'s coverage. Puts the sky under `lit`, where there is no land or the land fades out.
class SkyPass {
 public:
  explicit SkyPass(const QualityProfile& profile)
      : by_day_("sky.frag", profile.screen_definitions({"MOON_IS_UP 0"}), "sky.vert"),
        by_night_("sky.frag", profile.screen_definitions({"MOON_IS_UP 1"}), "sky.vert") {}

  // The target is `lit`, with the depth of the horizon if there is one.
  void draw(const Frame& frame, const Daylight& daylight, const gl::Framebuffer& target) const {
    const DepthTestOnly far_only(GL_GREATER);
    const Blending under(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
    // By then the moon and its glow have set.
    (daylight.sun_direction.y > 0.12F ? by_day_ : by_night_).draw(target.id(), frame.view.size);
  }

 private:
  gl::ScreenProgram by_day_;
  gl::ScreenProgram by_night_;
};

}  // namespace wold
