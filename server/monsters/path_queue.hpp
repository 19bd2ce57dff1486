#pragma once

#include <deque>

#include "server/monsters/monsters.hpp"

namespace wold {

// Serves the monsters' searches in turn, within a budget for each tick.
class PathQueue {
 public:
  static constexpr int kSpotsPerTick = 800;

  // Notes it if its navigator wants a search.
  void consider(Monster& monster);
  // Gives the number of spots that it looked at.
  int work(Monsters& monsters, const BlockSource& land, Tick now);
  size_t waiting() const { return waiting_.size(); }

 private:
  std::deque<EntityId> waiting_;
  std::optional<PathSearch> search_;  // for the first of them
};

}  // namespace wold
