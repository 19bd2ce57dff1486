#include "shared/content/inventory.hpp"

#include <algorithm>

namespace wold {

bool Inventory::add(Block block) {
  auto found =
      std::ranges::find_if(slots, [&](Stack stack) { return stack.block == block && stack.count < kStackLimit; });
  if (found == slots.end()) found = std::ranges::find(slots, Stack{});
  if (found == slots.end()) return false;
  found->block = block;
  ++found->count;
  return true;
}

bool Inventory::take(size_t slot, Block block) {
  if (slot >= slots.size() || slots[slot].block != block || slots[slot].count == 0) return false;
  if (--slots[slot].count == 0) slots[slot] = {};
  return true;
}

bool Inventory::swap_slots(size_t first, size_t second) {
  if (first >= slots.size() || second >= slots.size()) return false;
  std::swap(slots[first], slots[second]);
  return true;
}

int Inventory::count(Block block) const {
  int total = 0;
  for (const Stack stack : slots) total += stack.block == block ? stack.count : 0;
  return total;
}

Inventory starter_kit() {
  return {{{{Block::kBrick, 128}, {Block::kPlanks, 160}, {Block::kGlass, 24}, {Block::kLamp, 8}}}};
}

}  // namespace wold
