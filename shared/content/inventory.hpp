#pragma once

#include "shared/content/items.hpp"

namespace wold {

inline constexpr size_t kHotbarSlots = 9;
inline constexpr size_t kInventorySlots = 36;
inline constexpr uint16_t kStackLimit = 999;

// An empty stack is air with a count of 0.
struct Stack {
  Item item;
  uint16_t count = 0;

  bool operator==(const Stack&) const = default;
};

// The first slots are the hotbar. An operation that returns false has changed nothing.
struct Inventory {
  std::array<Stack, kInventorySlots> slots{};

  bool add(Item item);
  bool take(size_t slot, Item item);
  bool swap_slots(size_t first, size_t second);
  int count(Item item) const;
  // Nothing for a slot that is not in the hotbar.
  Item in_hand(size_t slot) const { return slot < kHotbarSlots ? slots[slot].item : Item(); }
  // The best armour that is carried, or nothing.
  Item worn() const;

  bool operator==(const Inventory&) const = default;
};

// Enough for a 7 by 7 house with a floor, a roof, windows and lamps.
Inventory starter_kit();

}  // namespace wold
