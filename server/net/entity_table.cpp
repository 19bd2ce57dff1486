#include "server/net/entity_table.hpp"

namespace wold {
namespace {

msg::Entities::Condition condition_of(const Creature& creature, int level) {
  return {creature.id, creature.health, creature.max_health, level, creature.gesture, creature.gestures};
}

msg::Entities::Condition condition_of(const Player& player) {
  msg::Entities::Condition condition = condition_of(player, player.level());
  const Item held = player.inventory().in_hand(player.held_slot);
  condition.held = held.gear() != nullptr ? held : Item();
  condition.worn = player.inventory().worn();
  condition.colours = player.colours();
  return condition;
}

msg::Entities::Arrival arrival_of(const Monster& monster) {
  const MonsterKind& kind = *monster.kind;
  return {monster.id, kind.name, kind.model, static_cast<float>(kind.physique.height),
          static_cast<float>(2 * kind.physique.radius)};
}

}  // namespace

template <typename Introduce>
EntityTable::Slot EntityTable::put(const Creature& creature, const msg::Entities::Condition& condition,
                                   Introduce introduce) {
  const auto [found, arrives] = slot_of_.try_emplace(creature.id);
  if (arrives) {
    if (free_.empty()) {
      free_.push_back(motions_.size());
      motions_.emplace_back();
      details_.emplace_back();
    }
    found->second = free_.back();
    free_.pop_back();
    details_[found->second] = {introduce()};
  }
  const Slot slot = found->second;
  const glm::ivec3 feet(glm::floor(creature.body.feet * msg::kEntityUnitsPerBlock + 0.5));
  motions_[slot].move = {creature.id, creature.steps, feet, msg::coarse_look(creature.controls.look),
                         creature.body.on_ground};
  if (std::exchange(details_[slot].condition, condition) != condition) {
    motions_[slot].condition_revision = ++last_revision_;
  }
  details_[slot].round = round_;
  return slot;
}

void EntityTable::update(const Game& game) {
  ++round_;
  players_.clear();
  monsters_.clear();
  for (const auto& entry : game.players.all()) {
    const Player& player = entry.second;
    players_.add(player.body.feet, put(player, condition_of(player), [&] {
                   return msg::Entities::Arrival{player.id, player.name()};
                 }));
  }
  for (const auto& entry : game.monsters.all()) {
    const Monster& monster = entry.second;
    if (!monster.active) continue;
    monsters_.add(monster.body.feet,
                  put(monster, condition_of(monster, monster.level), [&] { return arrival_of(monster); }));
  }
  for (Slot slot = 0; slot < motions_.size(); ++slot) {
    EntityId& id = motions_[slot].move.id;
    if (id == 0 || details_[slot].round == round_) continue;
    slot_of_.erase(std::exchange(id, 0));
    free_.push_back(slot);
  }
}

}  // namespace wold
