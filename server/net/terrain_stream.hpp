#pragma once

#include <span>
#include <unordered_set>

#include "server/game/game.hpp"
#include "server/net/client_copies.hpp"
#include "shared/net/link.hpp"

namespace wold {

// Sends one player the chunks in view, nearest first, and keeps them loaded.
class TerrainStream {
 public:
  explicit TerrainStream(const msg::Login& login) : wanted_blocks_(login.view_blocks), copies_(login.keeps_land) {}

  void set_view(int blocks) { wanted_blocks_ = blocks; }
  void add(const msg::Copies& copies) { copies_.add(copies); }
  // Takes that many quarters off the view.
  void shed(int quarters) { quarters_shed_ = quarters; }
  // True if it sent anything.
  bool advance(Game& game, glm::dvec3 feet, Link& link);

  const ViewRange& range() const { return range_; }
  bool is_waiting() const { return !unsent_.empty(); }
  // Whether land has been waiting for room on the link for a second or more.
  bool is_starved() const { return ticks_starved_ > kStepsPerSecond; }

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
  int quarters_shed_ = 0;
  Tick last_tick_ = 0;
  Tick ticks_starved_ = 0;
  int64_t chunks_owed_ = 0;  // against the limit on their rate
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
