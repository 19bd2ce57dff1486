#pragma once

#include <optional>

#include "client/ui/slot.hpp"

namespace wold::ui {

// Every item, for creative mode, on a sheet. Gives the one on which the button has just gone down.
std::optional<Item> draw_palette(const Materials& materials);

}  // namespace wold::ui
