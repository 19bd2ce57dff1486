#pragma once

#include "client/render/materials.hpp"
#include "client/ui/interface.hpp"
#include "shared/content/inventory.hpp"

namespace wold::ui {

// One square of the hotbar or the inventory: the block as a small cube, and its count.
void draw_slot(ImDrawList& canvas, ImVec2 corner, float size, Stack stack, bool chosen, const Materials& materials);

// A block's name as a player reads it.
std::string label_of(Block block);

}  // namespace wold::ui
