#pragma once

#include <set>
#include <unordered_set>

#include "server/creatures/players.hpp"
#include "server/monsters/monster.hpp"

namespace wold {

// The monsters that are in memory, and their way to and from the store. For the simulation thread.
//
// A monster is one row, by id, and its row says which cell it is in. What is in memory outranks any row that is
// read. It leaves memory, alive or dead, only when its last change is on disk and no read is under way. So no read
// can double it, miss it or bring it back.
class Monsters {
 public:
  static constexpr size_t kMostKept = 10'000;

  // Loads the kept ones. Throws an Error.
  Monsters(Store& store, const Bestiary& bestiary, Wakeup& loaded);

  Monster& add(const MonsterKind& kind, glm::dvec3 feet, int level, bool kept);
  // Deletes its row, but leaves the body to be seen.
  void strike_off(EntityId id);
  void remove(EntityId id);
  // Removes all that match, in memory or only stored, and then calls `done` with their number, or with nothing if
  // the store could not be read.
  void remove_all(const MonsterFilter& filter, std::function<void(std::optional<size_t>)> done);

  Monster* with_id(EntityId id);
  std::map<EntityId, Monster>& all() { return monsters_; }
  const std::map<EntityId, Monster>& all() const { return monsters_; }
  size_t count_active() const;
  size_t count_kept() const;
  // Those that came by themselves. Nothing until the cell's stored ones have been loaded.
  std::optional<int> count_wild(Cell cell) const;

  // Loads the cells near players, and decides who is active and who can leave memory. About once a second.
  void follow(const Players& players, const BlockSource& land);
  void collect_loads() { reader_.collect(); }
  bool loading() const { return reader_.size() > 0; }

  // Puts it into the store's batch, if it differs from its row.
  void save(Monster& monster);
  void save_all();

 private:
  struct CellState {
    bool loaded = false;
    int wild = 0;
  };

  Monster& adopt(const MonsterKind& kind, const MonsterRecord& record);
  void adopt_stored(const MonsterRecord& record);
  void load(Cell cell);
  void unload_inactive();

  Store& store_;
  const Bestiary& bestiary_;
  EntityId next_id_;
  std::map<EntityId, Monster> monsters_;
  std::unordered_map<Cell, CellState, PositionHash> cells_;
  std::unordered_map<EntityId, Ticket> removed_;
  std::set<std::string> unknown_kinds_;
  WorkerPool reader_;
};

}  // namespace wold
