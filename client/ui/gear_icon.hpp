#pragma once

#include "client/ui/interface.hpp"
#include "shared/content/items.hpp"

namespace wold::ui {

void draw_gear_icon(ImDrawList& canvas, ImVec2 centre, float radius, const GearKind& gear);

}  // namespace wold::ui
