#include "server/net/entity_stream.hpp"

namespace wold {
namespace {

constexpr double kPlayerRange = 128;

EntityGrid::Entry entry_of(const Creature& creature, int level) {
  const glm::ivec3 feet(glm::round(creature.body.feet * msg::kEntityUnitsPerBlock));
  return {.move = {creature.id, creature.steps, feet, creature.controls.look, creature.body.on_ground},
          .condition = {creature.id, creature.health, creature.max_health, level, creature.gesture, creature.gestures}};
}

msg::Entities::Arrival arrival_of(const EntityGrid::Entry& entry) {
  if (entry.player != nullptr) return {entry.player->id, entry.player->name()};
  const MonsterKind& kind = *entry.monster->kind;
  return {entry.monster->id, kind.name, kind.model, static_cast<float>(kind.physique.height),
          static_cast<float>(2 * kind.physique.radius)};
}

uint32_t ticks_between_moves(double distance_squared) {
  if (distance_squared < 24 * 24) return 1;
  return distance_squared < 48 * 48 ? 2 : msg::kLongestMoveInterval;
}

}  // namespace

EntityGrid::EntityGrid(const Game& game) {
  for (const auto& [id, player] : game.players.all()) {
    Entry entry = entry_of(player, player.level());
    entry.player = &player;
    const Item held = player.inventory().in_hand(player.held_slot);
    entry.condition.held = held.gear() != nullptr ? held : Item();
    entry.condition.worn = player.inventory().worn();
    entry.condition.colours = player.colours();
    players.add(player.body.feet, entry);
  }
  if (players.empty()) return;
  for (const auto& [id, monster] : game.monsters.all()) {
    if (!monster.active) continue;
    Entry entry = entry_of(monster, monster.level);
    entry.monster = &monster;
    monsters.add(monster.body.feet, entry);
  }
}

std::optional<msg::Entities> EntityStream::advance(const EntityGrid& grid, const Player& viewer, int view_blocks) {
  ++round_;
  msg::Entities news;
  const auto visit = [&](const EntityGrid::Entry& entry, double distance_squared) {
    if (entry.player != &viewer) tell(entry, distance_squared, news);
  };
  grid.players.for_each_within(viewer.body.feet, std::min<double>(view_blocks, kPlayerRange), visit);
  grid.monsters.for_each_within(viewer.body.feet, std::min<double>(view_blocks, kMonsterRange), visit);
  std::erase_if(known_, [&](const auto& entry) {
    const bool gone = entry.second.seen_in_round != round_;
    if (gone) news.departures.push_back(entry.first);
    return gone;
  });
  if (news.moves.empty() && news.conditions.empty() && news.departures.empty()) return std::nullopt;
  return news;
}

void EntityStream::tell(const EntityGrid::Entry& entry, double distance_squared, msg::Entities& news) {
  const msg::Entities::Move& now = entry.move;
  const auto found = known_.find(now.id);
  const bool arrives = found == known_.end();
  // The rest of a great crowd comes in the next rounds, which keeps a frame small.
  constexpr size_t kMostArrivals = 512;
  if (arrives && news.arrivals.size() >= kMostArrivals) return;
  Known& told = arrives ? known_[now.id] : found->second;
  told.seen_in_round = round_;
  if (arrives) news.arrivals.push_back(arrival_of(entry));
  if (told.condition != entry.condition) news.conditions.push_back(told.condition = entry.condition);

  const bool still = now.feet == told.move.feet && now.look == told.move.look && now.on_ground == told.move.on_ground;
  if (!arrives && (still || (round_ + now.id / 2) % ticks_between_moves(distance_squared) != 0)) return;
  news.moves.push_back({now.id, now.steps - told.move.steps, now.feet - told.move.feet, now.look, now.on_ground});
  told.move = now;
}

}  // namespace wold
