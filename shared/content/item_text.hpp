#pragma once

#include "shared/content/items.hpp"

// What players read about an item.
namespace wold {

// As "Iron pick".
std::string display_name(Item item);

// One short line for a tooltip, with its figures.
std::string description_of(Item item);

}  // namespace wold
