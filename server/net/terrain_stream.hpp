#pragma once

#include <span>
#include <unordered_set>

#include "server/game/game.hpp"
#include "server/net/client_copies.hpp"
#include "shared/net/link.hpp"

namespace wold {

// Land is queued only while less than this waits for the link, so that it never stands long before other messages.
inline constexpr size_t kLandBacklogBytes = 8192;

// Sends one player the chunks in view, nearest first, and keeps them loaded.
class TerrainStream {
 public:
  explicit TerrainStream(const msg::Login& login) : wanted_blocks_(login.view_blocks), copies_(login.keeps_land) {}

  void set_view(int blocks) { wanted_blocks_ = blocks; }
  void add(const msg::Copies& copies) { copies_.add(copies); }
  void advance(Game& game, glm::dvec3 feet, Link& link);

  bool has_sent(ChunkPos position) const;
  bool has_sent_sky(ChunkPos stack) const { return sent_skies_.contains(stack); }
  // Whether the chunks that far land has to wait for have gone.
  bool has_sent_nearby() const;
  int view_blocks() const { return std::max(range_.blocks, kMinViewBlocks); }

 private:
  struct Entry {
    ChunkHold slot;
    bool sent = false;
  };

  void move_to(const ViewRange& range);
  void request_more(Game& game);
  void send(ChunkPos position, const ChunkSlot& slot, Link& link);
  void send_unchanged(Link& link);

  int wanted_blocks_;
  int told_horizon_blocks_ = 0;
  ViewRange range_;
  std::span<const glm::ivec3> unrequested_;  // offsets
  std::unordered_map<ChunkPos, Entry> entries_;
  std::unordered_set<ChunkPos> sent_skies_;
  std::deque<ChunkPos> unsent_;
  ClientCopies copies_;
  msg::Unchanged unchanged_;  // gathers within one advance()
};

}  // namespace wold
