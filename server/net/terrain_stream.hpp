#pragma once

#include "server/game/game.hpp"
#include "shared/net/link.hpp"

namespace wold {

// Sends one player the chunks in view, nearest first, and keeps them loaded.
class TerrainStream {
 public:
  explicit TerrainStream(int view_blocks);

  // Terrain is queued only while the link is nearly idle, so that it never stands long before other messages.
  void advance(Game& game, glm::dvec3 feet, Link& link);
  bool has_sent(ChunkPos position) const;
  bool has_sent_sky(ChunkPos stack) const { return sent_by_stack_.contains(stack); }
  int view_blocks() const { return view_blocks_; }

 private:
  struct Entry {
    ChunkHold slot;
    bool sent = false;
  };

  void move_to(ChunkPos centre, Link& link);
  void request_more(Game& game);

  int view_blocks_;
  const std::vector<glm::ivec3>& offsets_;
  std::optional<ViewRange> range_;
  std::unordered_map<ChunkPos, Entry> entries_;
  std::unordered_map<ChunkPos, int> sent_by_stack_;
  std::deque<ChunkPos> unsent_;
  size_t next_offset_ = 0;
};

}  // namespace wold
