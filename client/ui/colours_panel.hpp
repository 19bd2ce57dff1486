#pragma once

#include "client/core/client.hpp"
#include "client/ui/style.hpp"

namespace wold::ui {

// On a sheet: the dyes of the player's tunic and its trim.
void draw_colours_panel(Client& client);

inline ImU32 colour_of(const Dye& dye) {
  return IM_COL32(dye.srgb >> 16, dye.srgb >> 8 & 255, dye.srgb & 255, 255);
}
// For a name on walnut.
inline ImU32 ink_of(Colours colours) {
  return mixed(colour_of(colours.tunic_dye()), kInk, 0.42F);
}
// A small shield of both colours.
void draw_badge(ImDrawList& canvas, ImVec2 centre, float radius, Colours colours, float opacity = 1);

}  // namespace wold::ui
