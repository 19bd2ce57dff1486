#include "client/bot/builder.hpp"

#include "shared/content/digging.hpp"
#include "shared/physics/reach.hpp"

namespace wold {
namespace {

constexpr double kEditSeconds = 0.5;
constexpr int kTriesPerEdit = 40;
// What takes longer is left, while there is anything else to do, because it would slow the pace.
constexpr int kLongestDigSteps = 2 * kEditSeconds * kStepsPerSecond;

// Bots only dig on one colour of a chessboard and only build on the other. So a block is changed once at most,
// even by several runs on the same world.
bool is_for_digging(BlockPos at) {
  return ((at.x + at.z) & 1) == 0;
}

// Natural blocks come first: they are walked over, so bots do not wall each other in.
std::optional<size_t> slot_to_place(const Inventory& inventory) {
  std::optional<size_t> chosen;
  for (size_t slot = 0; slot < kInventorySlots; ++slot) {
    const Stack stack = inventory.slots[slot];
    const Block block = stack.item.block();
    if (is_tangible(block) && (!chosen || kind_of(block).shape == Shape::kNatural)) chosen = slot;
  }
  return chosen;
}

}  // namespace

Builder::Builder(uint32_t seed)
    : chance_(seed), until_edit_(std::uniform_real_distribution(0.0, kEditSeconds)(chance_)) {}

void Builder::update(Client& client, double seconds, ClaimedBlocks& claimed) {
  until_edit_ = std::max(until_edit_ - seconds, -kEditSeconds);
  if (go_on_digging(client) || until_edit_ > 0) return;
  for (const auto& [digs, longest] :
       {std::pair(digs_next_, kLongestDigSteps), {!digs_next_, kLongestDigSteps}, {true, INT_MAX}}) {
    for (int tries = 0; tries < kTriesPerEdit; ++tries) {
      if (!try_edit(client, digs, longest, claimed)) continue;
      digs_next_ = !digs;
      until_edit_ += kEditSeconds;
      return;
    }
  }
  until_edit_ = kEditSeconds / 5;
}

bool Builder::go_on_digging(Client& client) {
  if (!digging_) return false;
  const glm::dvec3 feet = client.prediction().body().feet;
  if (!is_tangible(BlockReader(client.land()).get(*digging_)) || !within_reach(feet, *digging_) ||
      client.refusal_to_edit(*digging_)) {
    stop(client);
  }
  return digging_.has_value();
}

void Builder::stop(Client& client) {
  client.cancel_dig();
  digging_.reset();
}

std::optional<Builder::Edit> Builder::take_edit(Client& client, uint32_t request) {
  for (const Client::Dug& dug : client.take_dug()) asked_[dug.request] = {dug.at, Block::kAir};
  const auto asked = asked_.extract(request);
  return asked.empty() ? std::nullopt : std::optional(asked.mapped());
}

bool Builder::try_edit(Client& client, bool digs, int longest_dig_steps, ClaimedBlocks& claimed) {
  const glm::dvec3 feet = client.prediction().body().feet;
  std::uniform_int_distribution sideways(-4, 4);
  const BlockPos offset(sideways(chance_), std::uniform_int_distribution(-3, 2)(chance_), sideways(chance_));
  const BlockPos at = block_at(feet) + offset;
  const bool clear_of_bot = std::max(std::abs(offset.x), std::abs(offset.z)) >= 2;
  if (!clear_of_bot || is_for_digging(at) != digs || !in_world(at) || client.refusal_to_edit(at)) return false;

  BlockReader blocks(client.land());
  const BlockPos up(0, 1, 0);
  const auto slot = slot_to_place(client.inventory());
  const bool suits = digs
                         ? kind_of(blocks.get(at)).shape == Shape::kNatural && !is_solid(blocks.get(at + up)) &&
                               steps_to_dig(blocks.get(at), Item()) <= longest_dig_steps
                         : slot && !is_tangible(blocks.get(at)) && is_solid(blocks.find(at - up).value_or(Block::kAir));
  if (!suits || !within_reach(feet, at) || !in_sight(client.land(), feet, at) || !claimed.insert(at).second)
    return false;

  if (digs) {
    client.hold_dig(*(digging_ = at));
  } else {
    const Block block = client.inventory().slots[*slot].item.block();
    asked_[client.place(at, *slot)] = {at, block};
  }
  return true;
}

}  // namespace wold
