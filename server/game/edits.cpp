#include "server/game/edits.hpp"

#include <fmt/core.h>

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
  if (game.rules_for(player).forbids_editing(at)) {
    return fmt::format("Only admins build within {} blocks of the spawn point. Walk a little further.",
                       game.settings.spawn_protection);
  }
  return std::nullopt;
}

Refusal commit(Game& game, Player& player, BlockPos at, Block block) {
  game.world.fill({at, at}, block, player.name());
  player.show(msg::Gesture::kDig);
  game.players.save(player);
  return std::nullopt;
}

}  // namespace

Refusal apply(Game& game, Player& player, const msg::Dig& dig) {
  if (Refusal refusal = check_access(game, player, dig.position)) return refusal;
  const Block block = BlockReader(game.world).get(dig.position);
  if (!is_tangible(block)) return "There is nothing left to dig there.";
  if (!player.inventory().add(block)) return "Your inventory is full.";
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
  if (!player.inventory().take(place.slot, place.block)) return "You do not hold that block.";
  return commit(game, player, place.position, place.block);
}

Refusal apply(Game& game, Player& player, const msg::SwapSlots& swap) {
  if (!game.store.takes_more()) return kCannotSave;
  if (!player.inventory().swap_slots(swap.first, swap.second)) return "There is no such slot.";
  game.players.save(player);
  return std::nullopt;
}

}  // namespace wold
