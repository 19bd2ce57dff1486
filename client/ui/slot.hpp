#pragma once

#include "client/render/materials.hpp"
#include "client/ui/interface.hpp"
#include "shared/content/inventory.hpp"

namespace wold::ui {

// One square of the hotbar or the inventory: the item's picture and its count.
void draw_slot(ImDrawList& canvas, ImVec2 corner, float size, Stack stack, bool chosen, const Materials& materials);

// The name of an item or a kind of monster, as a player reads it.
std::string label_of(std::string_view name);
// With what it does.
std::string describe(Item item);

}  // namespace wold::ui
