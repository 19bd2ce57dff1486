#include "shared/content/inventory.hpp"

#include <algorithm>

namespace wold {

bool Inventory::add(Item item) {
  auto found =
      std::ranges::find_if(slots, [&](Stack stack) { return stack.item == item && stack.count < kStackLimit; });
  if (found == slots.end()) found = std::ranges::find(slots, Stack{});
  if (found == slots.end()) return false;
  found->item = item;
  ++found->count;
  return true;
}

bool Inventory::take(size_t slot, Item item) {
  if (slot >= slots.size() || slots[slot].item != item || slots[slot].count == 0) return false;
  if (--slots[slot].count == 0) slots[slot] = {};
  return true;
}

bool Inventory::swap_slots(size_t first, size_t second) {
  if (first >= slots.size() || second >= slots.size()) return false;
  std::swap(slots[first], slots[second]);
  return true;
}

int Inventory::count(Item item) const {
  int total = 0;
  for (const Stack stack : slots) total += stack.item == item ? stack.count : 0;
  return total;
}

Item Inventory::worn() const {
  Item best;
  for (const Stack stack : slots) {
    if (stack.item.strength_as(GearUse::kArmour) > best.strength_as(GearUse::kArmour)) best = stack.item;
  }
  return best;
}

Inventory starter_kit() {
  return {{{{Block::kBrick, 128}, {Block::kPlanks, 160}, {Block::kGlass, 24}, {Block::kLamp, 8}}}};
}

}  // namespace wold
