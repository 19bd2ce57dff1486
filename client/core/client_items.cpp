// The Client's requests about blocks and items, and its guesses at their effects.
#include "client/core/client.hpp"
#include "shared/content/digging.hpp"
#include "shared/net/land_rights.hpp"

namespace wold {
namespace {

// Between two blocks while the button stays down, where digging takes no time.
constexpr int kCreativeRestSteps = 5;

constexpr size_t kMostDugKept = 64;

uint32_t slot_number(size_t slot) {
  return static_cast<uint32_t>(slot);
}

}  // namespace

std::optional<std::string> Client::refusal_to_edit(BlockPos at) const {
  return bar_to_editing(rules_, claims_.at(at), at);
}

void Client::hold_dig(BlockPos at) {
  dig_target_ = at;
  if (rules_.creative) start_digging();
}

void Client::cancel_dig() {
  dig_target_.reset();
  dig_refused_at_.reset();
  dig_rest_steps_ = 0;
}

std::optional<Client::DigProgress> Client::digging() const {
  if (!effort_ || effort_->at != dig_target_) return std::nullopt;
  const double steps = effort_->steps + unstepped_seconds_ / kStepSeconds;
  return DigProgress{effort_->at, effort_->block, std::min(steps / steps_to_dig(effort_->block, effort_->tool), 1.0)};
}

void Client::step_digging() {
  dig_rest_steps_ = std::max(dig_rest_steps_ - 1, 0);
  const bool goes_on = effort_ && effort_->at == dig_target_ && !dead() && !rules_.creative &&
                       effort_->block == BlockReader(land_).get(effort_->at) &&
                       effort_->tool == inventory_.in_hand(held_slot);
  if (!goes_on) {
    if (std::exchange(effort_, std::nullopt)) connection_.send(msg::Digging{});
    return start_digging();
  }
  if (effort_->steps++ % kStepsPerSwing == 0) show(msg::Gesture::kDig);
  if (effort_->steps >= steps_to_dig(effort_->block, effort_->tool)) finish_digging(effort_->at, effort_->block);
}

void Client::start_digging() {
  if (!dig_target_ || dig_rest_steps_ > 0 || dead()) return;
  const BlockPos at = *dig_target_;
  const Block block = BlockReader(land_).find(at).value_or(Block::kAir);
  if (!is_tangible(block)) return;
  if (auto refusal = refusal_to_edit(at)) {
    if (std::exchange(dig_refused_at_, at) != at) answers_.push_back({0, std::move(*refusal), 0});
  } else if (rules_.creative) {
    dig_rest_steps_ = kCreativeRestSteps;
    finish_digging(at, block);
  } else {
    effort_ = {at, block, inventory_.in_hand(held_slot)};
    connection_.send(msg::Digging{at});
  }
}

void Client::finish_digging(BlockPos at, Block block) {
  effort_.reset();
  dig_target_.reset();
  if (dug_.size() >= kMostDugKept) dug_.erase(dug_.begin());
  dug_.push_back({dig(at), at, block});
}

uint32_t Client::dig(BlockPos at) {
  const Block dug = BlockReader(land_).get(at);
  const bool allowed = !refusal_to_edit(at);
  const bool yields = allowed && is_tangible(dug) && !rules_.creative;
  const uint32_t request =
      ask(msg::Dig{.position = at, .slot = slot_number(held_slot)}, [dug, yields](Inventory& held) {
        if (yields) held.add(dug);
      });
  if (allowed) land_.guess(request, at, Block::kAir);
  show(msg::Gesture::kDig);
  return request;
}

uint32_t Client::place(BlockPos at, size_t slot) {
  const Block block = inventory_.slots.at(slot).item.block();
  const bool allowed = !refusal_to_edit(at);
  const bool costs = allowed && !rules_.creative;
  const uint32_t request =
      ask(msg::Place{.position = at, .slot = slot_number(slot), .block = block}, [slot, block, costs](Inventory& held) {
        if (costs) held.take(slot, block);
      });
  if (allowed) land_.guess(request, at, block);
  show(msg::Gesture::kDig);
  return request;
}

uint32_t Client::swap_slots(size_t first, size_t second) {
  return ask(msg::SwapSlots{0, slot_number(first), slot_number(second)},
             [first, second](Inventory& held) { held.swap_slots(first, second); });
}

uint32_t Client::move_stack(size_t from, size_t to, int count) {
  return ask(msg::MoveStack{0, slot_number(from), slot_number(to), count},
             [from, to, count](Inventory& held) { held.move(from, to, count); });
}

uint32_t Client::discard(size_t slot, int count) {
  const Stack stack{inventory_.at(slot).item, static_cast<uint16_t>(std::clamp<int>(count, 0, kStackLimit))};
  return ask(msg::Discard{0, slot_number(slot), stack},
             [slot, stack](Inventory& held) { held.take(slot, stack.item, stack.count); });
}

uint32_t Client::craft(const Recipe& recipe, int times) {
  return ask(msg::Craft{0, recipe.makes.item, times},
             [recipe, times](Inventory& held) { wold::craft(held, recipe, times); });
}

uint32_t Client::conjure(size_t slot, Item item) {
  return ask(msg::Conjure{0, slot_number(slot), item}, [slot, item, creative = rules_.creative](Inventory& held) {
    if (creative && slot < kInventorySlots) held.slots[slot] = {item, 1};
  });
}

uint32_t Client::drink(size_t slot) {
  return ask(msg::Drink{.slot = slot_number(slot)},
             [slot, item = inventory_.in_hand(slot)](Inventory& held) { held.take(slot, item); });
}

}  // namespace wold
