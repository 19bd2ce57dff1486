#pragma once

#include "client/ui/style.hpp"
#include "shared/content/items.hpp"

namespace wold::ui {

// Turned clockwise, in radians.
void draw_gear_icon(ImDrawList& canvas, ImVec2 centre, float radius, const GearKind& gear, float turn = 0);

// What an empty equipment slot shows.
void draw_armour_outline(ImDrawList& canvas, ImVec2 centre, float radius);

// A weapon, a tool or a potion in the first person's hand. It swings while the readiness is under 1.
void draw_held_gear(Item item, double readiness);

}  // namespace wold::ui
