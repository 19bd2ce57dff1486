#pragma once

#include "client/render/tile_pass.hpp"

namespace wold {

// Reads the G-buffer, the lamps and the tiles' lists. Adds lamplight to `lit`.
class LampPass {
 public:
  explicit LampPass(const QualityProfile& profile)
      : profile_(profile), tiled_({"tile.vert", "lamps.frag"}, profile.screen_definitions({"LIST 0"})) {}

  void draw(const Frame& frame, const TilePass& tiles) {
    if (frame.lamps == 0) return;
    const DepthTestOnly land_only(GL_LESS);
    const Blending adding(GL_ONE, GL_ONE);
    if (frame.settings.tiled_lamps) {
      tiled_.use();
      return tiles.draw(frame, TilePass::List::kLamps);
    }
    if (!plain_) plain_.emplace("lamps.frag", profile_.screen_definitions({"EVERY_LAMP"}));
    plain_->draw(frame.targets.lit_target.id(), frame.view.size);
  }

 private:
  QualityProfile profile_;
  gl::Program tiled_;
  std::optional<gl::ScreenProgram> plain_;
};

}  // namespace wold
