#include "server/game/items.hpp"

#include "shared/content/recipes.hpp"

namespace wold {
namespace {

constexpr const char* kNoSuchSlot = "There is no such slot.";

template <typename Change>
Refusal change_inventory(Game& game, Player& player, Change change) {
  if (!game.store.takes_more()) return kCannotSave;
  Refusal refusal = change(player.inventory());
  if (!refusal) game.players.save(player);
  return refusal;
}

Refusal unless(bool done, const char* refusal) {
  return done ? std::nullopt : Refusal(refusal);
}

}  // namespace

Refusal apply(Game& game, Player& player, const msg::SwapSlots& swap) {
  return change_inventory(
      game, player, [&](Inventory& held) { return unless(held.swap_slots(swap.first, swap.second), kNoSuchSlot); });
}

Refusal apply(Game& game, Player& player, const msg::MoveStack& move) {
  return change_inventory(game, player, [&](Inventory& held) -> Refusal {
    if (move.from > kArmourSlot || move.to > kArmourSlot) return kNoSuchSlot;
    const Stack moved = held.at(move.from);
    if (move.count < 1 || move.count > moved.count) return "You do not hold that many.";
    if (move.to == kArmourSlot && moved.item.strength_as(GearUse::kArmour) == 0) return "Only armour can be worn.";
    return unless(held.move(move.from, move.to, move.count), "There is no room for that there.");
  });
}

Refusal apply(Game& game, Player& player, const msg::Discard& discard) {
  return change_inventory(game, player, [&](Inventory& held) {
    return unless(held.take(discard.slot, discard.stack.item, discard.stack.count), "You do not hold that.");
  });
}

Refusal apply(Game& game, Player& player, const msg::Craft& order) {
  const Recipe* recipe = recipe_for(order.item);
  if (recipe == nullptr) return "This server knows no recipe for that.";
  return change_inventory(game, player, [&](Inventory& held) { return craft(held, *recipe, order.times); });
}

Refusal apply(Game& game, Player& player, const msg::Conjure& conjure) {
  static const std::vector<Item> offered = creative_items();
  if (!player.creative) return "That takes creative mode. Ask an admin.";
  if (conjure.slot >= kInventorySlots) return kNoSuchSlot;
  if (std::ranges::find(offered, conjure.item) == offered.end()) return "There is no such item.";
  return change_inventory(game, player, [&](Inventory& held) {
    held.slots[conjure.slot] = {conjure.item, 1};
    return Refusal();
  });
}

}  // namespace wold
