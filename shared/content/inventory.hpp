#pragma once

#include "shared/content/items.hpp"

namespace wold {

inline constexpr size_t kHotbarSlots = 9;
inline constexpr size_t kInventorySlots = 36;
// The equipment slot comes after the carried ones. It holds one piece of armour, or nothing.
inline constexpr size_t kArmourSlot = kInventorySlots;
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
  Stack armour;

  // A carried slot, or kArmourSlot. Any other throws.
  const Stack& at(size_t slot) const { return slot == kArmourSlot ? armour : slots.at(slot); }
  Stack& at(size_t slot) { return slot == kArmourSlot ? armour : slots.at(slot); }

  // All or none. Armour is put on if none is worn.
  bool add(Item item, int count = 1);
  // How many add() would take.
  int room_for(Item item) const;
  bool take(size_t slot, Item item, int count = 1);
  // Between carried slots.
  bool swap_slots(size_t first, size_t second);
  // Onto an empty slot or the same item, as many of `count` as fit. A whole stack changes places with another item.
  // Into kArmourSlot goes one piece, and what was worn comes off.
  bool move(size_t from, size_t to, int count);
  // Carried, and so without what is worn.
  int count(Item item) const;
  // Nothing for a slot that is not in the hotbar.
  Item in_hand(size_t slot) const { return slot < kHotbarSlots ? slots[slot].item : Item(); }
  Item worn() const { return armour.item; }

  bool operator==(const Inventory&) const = default;
};

// Enough for a 7 by 7 house with a floor, a roof, windows and lamps.
Inventory starter_kit();

}  // namespace wold
