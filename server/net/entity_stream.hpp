#pragma once

#include <unordered_map>

#include "server/game/players.hpp"

namespace wold {

// One tick's entities, quantised once and sorted into cells, so that a viewer looks only at those nearby.
class EntityGrid {
 public:
  struct Entry {
    const Player* player;
    msg::Entities::Move state;  // counted from zero
  };

  explicit EntityGrid(const Players& players);

  template <typename Visit>
  void for_each_within(glm::dvec3 point, int blocks, Visit visit) const {
    const BlockPos middle = block_at(point);
    BlockBox{cell_of(middle - blocks), cell_of(middle + blocks)}.for_each_block([&](glm::ivec3 cell) {
      const auto found = cells_.find(cell);
      if (found == cells_.end()) return;
      for (const Entry& entry : found->second) {
        const glm::dvec3 away = entry.player->body.feet - point;
        if (away.x * away.x + away.y * away.y + away.z * away.z <= blocks * blocks) visit(entry);
      }
    });
  }

 private:
  // Columns of 64 by 64 blocks.
  static glm::ivec3 cell_of(BlockPos block) { return {block.x >> 6, 0, block.z >> 6}; }

  std::unordered_map<glm::ivec3, std::vector<Entry>, PositionHash> cells_;
};

// What one viewer has been told, so that only differences are sent.
class EntityStream {
 public:
  // Nothing if the viewer is up to date.
  std::optional<msg::Entities> advance(const EntityGrid& grid, const Player& viewer, int view_blocks);

 private:
  struct Known {
    msg::Entities::Move state;
    uint32_t seen_in_round = 0;
  };

  std::unordered_map<EntityId, Known> known_;
  uint32_t round_ = 0;
};

}  // namespace wold
