#include "server/game/edits.hpp"

#include "server/game/claiming.hpp"
#include "shared/content/digging.hpp"
#include "shared/physics/reach.hpp"

namespace wold {
namespace {

Refusal check_access(const Game& game, const Player& player, BlockPos at) {
  if (!game.store.takes_more()) return kCannotSave;
  if (!in_world(at)) return "That is beyond the edge of the world.";
  if (!within_reach(player.body.feet, at)) return "That is too far away.";
  if (game.world.find_chunk(chunk_of(at)) == nullptr) return "That land has not loaded yet.";
  if (!game.world.is_editable(chunk_of(at))) return "That land is damaged. The host can restore it.";
  if (!in_sight(game.world, player.body.feet, at)) return "Something is in the way.";
  return bar_to_editing(game, player, at);
}

// Before somebody builds a whole house that they cannot keep.
void warn_of_spawn_area(const Game& game, Player& player, BlockPos at) {
  if (player.is_admin() || game.settings.claim_quota == 0 || !game.spawn_area().touches(chunk_of(at))) return;
  if (!std::exchange(player.warned_of_spawn_area, true)) player.tell(way_to_claimable_land(game, at));
}

Refusal commit(Game& game, Player& player, BlockPos at, Block block) {
  game.world.fill({at, at}, block, player.name());
  player.show(msg::Gesture::kDig);
  game.players.save(player);
  return std::nullopt;
}

}  // namespace

void begin_digging(Player& player, const msg::Digging& digging) {
  const bool counts = digging.position && !player.dead() && within_reach(player.body.feet, *digging.position);
  player.dig.begin(counts ? digging.position : std::nullopt);
}

Refusal apply(Game& game, Player& player, const msg::Dig& dig) {
  if (Refusal refusal = check_access(game, player, dig.position)) return refusal;
  const Block block = BlockReader(game.world).get(dig.position);
  if (!is_tangible(block)) return "There is nothing left to dig there.";
  if (player.creative) return commit(game, player, dig.position, Block::kAir);

  DigEffort& effort = player.dig;
  if (effort.at != dig.position) effort.begin(dig.position);
  const int64_t due =
      std::max(effort.began, effort.paid_until) + steps_to_dig(block, player.inventory().in_hand(dig.slot));
  if (effort.inputs + kDigAllowanceSteps < due) return "That takes longer to dig. Keep the button down.";
  effort.at.reset();
  if (!game.world.is_conjured(dig.position) && !player.inventory().add(block)) return "Your inventory is full.";
  effort.paid_until = due;
  return commit(game, player, dig.position, Block::kAir);
}

Refusal apply(Game& game, Player& player, const msg::Place& place) {
  if (Refusal refusal = check_access(game, player, place.position)) return refusal;
  if (is_tangible(BlockReader(game.world).get(place.position))) return "There is already a block there.";
  if (!has_support(game.world, place.position)) return "A block needs another to rest against.";
  if (is_solid(place.block)) {
    for (const auto& [id, other] : game.players.all()) {
      if (overlaps_body(other.body.feet, place.position)) return other.name() + " is standing there.";
    }
    for (const auto& [id, monster] : game.monsters.all()) {
      if (monster.bulk().distance_to(glm::dvec3(place.position) + 0.5) > 1 || monster.dead()) continue;
      if (overlaps_body(monster.body.feet, place.position, monster.physique)) return "A monster is standing there.";
    }
  }
  if (Item(place.block).gear() != nullptr) return "That is not a block.";
  Inventory after = player.inventory();
  if (!after.take(place.slot, place.block)) return "You do not hold that block.";
  if (!player.creative) player.inventory() = after;
  commit(game, player, place.position, place.block);
  if (player.creative && is_tangible(place.block)) game.world.mark_conjured(place.position);
  warn_of_spawn_area(game, player, place.position);
  return std::nullopt;
}

}  // namespace wold
