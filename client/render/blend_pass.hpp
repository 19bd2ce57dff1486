#pragma once

#include "client/gl/program.hpp"
#include "client/render/draw_list.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads depth, the sky table, the shadow maps, the fog and the materials. Writes water and glass, premultiplied, to
// `blend`.
class BlendPass {
 public:
  explicit BlendPass(const QualityProfile& profile) : clear_air_(profile, false), foggy_(profile, true) {}

  void attach(const Targets& targets) { target_ = gl::make_framebuffer({&targets.blend}, &targets.depth); }
  void draw(const Frame& frame, const DrawList& chunks) const;

 private:
  struct Programs {
    Programs(const QualityProfile& profile, bool with_fog);

    gl::Program water;
    gl::Program glass;
  };

  Programs clear_air_;
  Programs foggy_;
  gl::Framebuffer target_;
};

}  // namespace wold
