#include "shared/content/inventory.hpp"

#include <algorithm>
#include <utility>

namespace wold {
namespace {

bool is_armour(Item item) {
  return item.strength_as(GearUse::kArmour) > 0;
}

// Gives how many went onto the stack.
int top_up(Stack& stack, Item item, int count) {
  const int moved = std::clamp(kStackLimit - stack.count, 0, count);
  if (moved > 0) stack = {item, static_cast<uint16_t>(stack.count + moved)};
  return moved;
}

bool put_on(Inventory& inventory, size_t from) {
  const Item item = inventory.slots[from].item;
  if (!is_armour(item) || item == inventory.worn()) return false;
  Inventory after = inventory;
  after.take(from, item);
  const Stack old = std::exchange(after.armour, {item, 1});
  if (after.slots[from].count == 0) {
    after.slots[from] = old;
  } else if (old.count > 0 && !after.add(old.item)) {
    return false;
  }
  inventory = after;
  return true;
}

}  // namespace

bool Inventory::add(Item item, int count) {
  if (count < 1 || room_for(item) < count) return false;
  if (is_armour(item) && armour.count == 0) {
    armour = {item, 1};
    --count;
  }
  for (Stack& stack : slots) count -= stack.item == item ? top_up(stack, item, count) : 0;
  for (Stack& stack : slots) count -= stack.count == 0 ? top_up(stack, item, count) : 0;
  return true;
}

int Inventory::room_for(Item item) const {
  int room = is_armour(item) && armour.count == 0 ? 1 : 0;
  for (const Stack stack : slots) {
    if (stack.item == item || stack.count == 0) room += std::max(kStackLimit - stack.count, 0);
  }
  return room;
}

bool Inventory::take(size_t slot, Item item, int count) {
  if (slot > kArmourSlot || count < 1 || at(slot).item != item || at(slot).count < count) return false;
  at(slot).count -= count;
  if (at(slot).count == 0) at(slot) = {};
  return true;
}

bool Inventory::move(size_t from, size_t to, int count) {
  if (from > kArmourSlot || to > kArmourSlot || from == to || count < 1 || count > at(from).count) return false;
  if (to == kArmourSlot) return put_on(*this, from);
  const Item item = at(from).item;
  if (slots[to].count == 0 || slots[to].item == item) return take(from, item, top_up(slots[to], item, count));
  if (from == kArmourSlot) return put_on(*this, to);
  return count == slots[from].count && swap_slots(from, to);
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

Inventory starter_kit() {
  return {{{{Block::kBrick, 128}, {Block::kPlanks, 160}, {Block::kGlass, 24}, {Block::kLamp, 8}}}};
}

}  // namespace wold
