#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the G-buffer, the lamps and the tiles' lists. Adds lamplight to `lit`.
class LampPass {
 public:
  void draw(const Frame& frame) {
    if (frame.lamps == 0) return;
    if (!frame.settings.tiled_lamps && !plain_) plain_.emplace("lamps.frag", std::vector<std::string>{"EVERY_LAMP"});
    const DepthTestOnly land_only(GL_LESS);
    const Blending adding(GL_ONE, GL_ONE);
    (frame.settings.tiled_lamps ? tiled_ : *plain_).draw(frame.targets.lit_target.id(), frame.view.size);
  }

 private:
  gl::ScreenProgram tiled_{"lamps.frag"};
  std::optional<gl::ScreenProgram> plain_;
};

}  // namespace wold
