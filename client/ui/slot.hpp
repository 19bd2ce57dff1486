#pragma once

#include "client/render/materials.hpp"
#include "client/ui/style.hpp"
#include "shared/content/inventory.hpp"

namespace wold::ui {

// A block as a little cube, or a piece of gear.
void draw_item(ImDrawList& canvas, ImVec2 centre, float radius, Item item, const Materials& materials);
// With its count, in a square.
void draw_stack(ImDrawList& canvas, ImVec2 corner, float size, Stack stack, const Materials& materials);
// One square of the hotbar or the inventory that holds it.
void draw_slot(ImDrawList& canvas, ImVec2 corner, float size, Stack stack, bool chosen, const Materials& materials);

// The name of an item or a kind of monster, as a player reads it.
std::string label_of(std::string_view name);

}  // namespace wold::ui
