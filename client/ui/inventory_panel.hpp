#pragma once

#include "client/ui/slot.hpp"

namespace wold::ui {

// All the slots, with the hotbar as the bottom row. Clicking two swaps them.
class InventoryPanel {
 public:
  std::optional<std::pair<size_t, size_t>> draw(const Inventory& inventory, const Materials& materials);

 private:
  std::optional<size_t> picked_;
};

}  // namespace wold::ui
