#pragma once

#include "server/game/game.hpp"

namespace wold {

// One tick's players and monsters, quantised once for all viewers.
class EntityGrid {
 public:
  struct Entry {
    const Player* player;  // one of the two
    const Monster* monster;
    msg::Entities::Move move;  // counted from zero
    msg::Entities::Condition condition;
  };

  explicit EntityGrid(const Game& game);

  CellGrid<Entry> players;
  CellGrid<Entry> monsters;
};

// What one viewer has been told, so that only differences are sent.
class EntityStream {
 public:
  // Nothing if the viewer is up to date.
  std::optional<msg::Entities> advance(const EntityGrid& grid, const Player& viewer, int view_blocks);

 private:
  struct Known {
    msg::Entities::Move move;
    msg::Entities::Condition condition;
    uint32_t seen_in_round = 0;
  };

  void tell(const EntityGrid::Entry& entry, double distance_squared, msg::Entities& news);

  std::unordered_map<EntityId, Known> known_;
  uint32_t round_ = 0;
};

}  // namespace wold
