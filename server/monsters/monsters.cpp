#include "server/monsters/monsters.hpp"

#include "shared/base/error.hpp"
#include "shared/base/log.hpp"
#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

using Records = std::optional<std::vector<MonsterRecord>>;

constexpr size_t kLoadsAtOnce = 1024;

MonsterRecord record_of(const Monster& monster) {
  const Cell cell = cell_of(monster.body.feet);
  return {monster.id,     monster.kind->name, monster.level,    monster.body.feet,
          monster.health, monster.home,       {cell.x, cell.z}, monster.kept};
}

template <typename Read>
Records try_reading(Read read) {
  try {
    return read();
  } catch (const Error& failure) {
    log::error("Stored monsters cannot be read: {}. They stay as they are.", failure.what());
    return std::nullopt;
  }
}

}  // namespace

Monsters::Monsters(Store& store, const Bestiary& bestiary, Wakeup& loaded)
    : store_(store),
      bestiary_(bestiary),
      next_id_((store.read_last_monster_id() | 1) + 1),
      reader_(1, kLoadsAtOnce, &loaded) {
  for (const MonsterRecord& record : store.read_kept_monsters()) adopt_stored(record);
}

Monster& Monsters::add(const MonsterKind& kind, glm::dvec3 feet, int level, bool kept) {
  const EntityId id = std::exchange(next_id_, next_id_ + 2);
  Monster& monster =
      adopt(kind, {.id = id, .level = level, .feet = feet, .health = INT_MAX, .home = feet, .kept = kept});
  monster.active = true;
  if (kept) monster.controls.look = Look::from_degrees(180, 0);
  if (const auto cell = cells_.find(cell_of(feet)); cell != cells_.end() && !kept) ++cell->second.wild;
  save(monster);
  return monster;
}

Monster& Monsters::adopt(const MonsterKind& kind, const MonsterRecord& record) {
  Monster& monster = monsters_[record.id];
  monster.id = record.id;
  monster.kind = &kind;
  monster.physique = kind.physique;
  monster.level = std::clamp(record.level, 1, kHighestLevel);
  monster.max_health = at_level(kind.health, monster.level);
  monster.health = std::clamp(record.health, 1, monster.max_health);
  monster.home = record.home;
  monster.active = monster.kept = record.kept;
  monster.put_at(record.feet);
  monster.chance.seed(hash_cell(0, static_cast<int32_t>(record.id), block_at(record.feet).x));
  monster.controls.look.yaw = static_cast<uint16_t>(monster.chance());
  return monster;
}

void Monsters::adopt_stored(const MonsterRecord& record) {
  if (monsters_.contains(record.id) || removed_.contains(record.id)) return;
  if (const MonsterKind* kind = bestiary_.find(record.kind)) {
    adopt(*kind, record).stored = record;
  } else if (unknown_kinds_.insert(record.kind).second) {
    log::warning("The world holds monsters of the kind '{}', which monsters.toml lacks. They sleep until it is back.",
                 record.kind);
  }
}

void Monsters::strike_off(EntityId id) {
  if (removed_.try_emplace(id, store_.ticket()).second) store_.batch().removed_monsters.push_back(id);
}

void Monsters::remove(EntityId id) {
  const Monster* monster = with_id(id);
  if (monster == nullptr || !monster->died_at) strike_off(id);
  monsters_.erase(id);
}

void Monsters::remove_all(const MonsterFilter& filter, std::function<void(std::optional<size_t>)> done) {
  reader_.submit([this, filter, done = std::move(done)]() -> WorkerPool::Finish {
    return [this, filter, done, stored = try_reading([&] { return store_.read_monsters(filter); })] {
      if (!stored) return done(std::nullopt);
      std::vector<EntityId> ids;
      for (const MonsterRecord& record : *stored) {
        if (!monsters_.contains(record.id) && !removed_.contains(record.id)) ids.push_back(record.id);
      }
      for (const auto& [id, monster] : monsters_) {
        if (!monster.dead() && filter.matches(monster.kind->name, monster.body.feet)) ids.push_back(id);
      }
      for (const EntityId id : ids) remove(id);
      done(ids.size());
    };
  });
}

Monster* Monsters::with_id(EntityId id) {
  const auto found = monsters_.find(id);
  return found != monsters_.end() ? &found->second : nullptr;
}

size_t Monsters::count_active() const {
  return std::ranges::count_if(monsters_,
                               [](const auto& entry) { return entry.second.active && !entry.second.dead(); });
}

size_t Monsters::count_kept() const {
  return std::ranges::count_if(monsters_, [](const auto& entry) { return entry.second.kept && !entry.second.dead(); });
}

std::optional<int> Monsters::count_wild(Cell cell) const {
  const auto found = cells_.find(cell);
  return found != cells_.end() && found->second.loaded ? std::optional(found->second.wild) : std::nullopt;
}

void Monsters::follow(const Players& players, const BlockSource& land) {
  std::unordered_set<Cell, PositionHash> wanted;
  for (const auto& [id, player] : players.all()) {
    for_each_cell_near(player.body.feet, kMonsterRange, [&](Cell cell) { wanted.insert(cell); });
  }
  std::erase_if(cells_, [&](const auto& entry) { return !wanted.contains(entry.first); });
  for (auto& [cell, state] : cells_) state.wild = 0;

  for (auto& [id, monster] : monsters_) {
    const auto cell = cells_.find(cell_of(monster.body.feet));
    if (cell != cells_.end() && !monster.kept && !monster.dead()) ++cell->second.wild;
    monster.active =
        monster.kept || monster.dead() || (cell != cells_.end() && land_has_arrived(land, monster.body.feet));
    if (!monster.active) save(monster);
  }
  if (!loading()) unload_inactive();
  for (const Cell cell : wanted) {
    if (!reader_.full() && cells_.try_emplace(cell).second) load(cell);
  }
}

void Monsters::load(Cell cell) {
  reader_.submit([this, cell]() -> WorkerPool::Finish {
    return [this, cell, stored = try_reading([&] {
                          return store_.read_monsters_in({cell.x, cell.z});
                        })] {
      const auto state = cells_.find(cell);
      if (!stored || state == cells_.end()) return;
      for (const MonsterRecord& record : *stored) {
        adopt_stored(record);
        state->second.wild += record.kept ? 0 : 1;
      }
      state->second.loaded = true;
    };
  });
}

void Monsters::unload_inactive() {
  std::erase_if(monsters_, [this](const auto& entry) {
    const Monster& monster = entry.second;
    return !monster.active && store_.is_saved(monster.ticket) && !cells_.contains(cell_of(monster.body.feet));
  });
  std::erase_if(removed_, [this](const auto& entry) { return store_.is_saved(entry.second); });
}

void Monsters::save(Monster& monster) {
  if (monster.dead()) return;
  MonsterRecord record = record_of(monster);
  if (record == monster.stored) return;
  monster.stored = store_.batch().monsters.emplace_back(std::move(record));
  monster.ticket = store_.ticket();
}

void Monsters::save_all() {
  for (auto& [id, monster] : monsters_) save(monster);
}

}  // namespace wold
