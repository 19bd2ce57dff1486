#pragma once

#include "server/world/tile_source.hpp"
#include "shared/net/land_messages.hpp"
#include "shared/net/link.hpp"

namespace wold {

// Answers one player's requests for the horizon's tiles, the coarsest first.
class TileStream {
 public:
  // Refuses at once a tile that a player there has no use for.
  void ask(const msg::WantTile& want, glm::dvec3 feet, int horizon_blocks, Link& link);
  // Like chunks, tiles are queued only while the link has room. True if any was.
  bool advance(TileSource& source, Link& link);
  bool is_waiting() const { return !wanted_.empty(); }
  bool in_use() const { return in_use_; }

 private:
  std::deque<msg::WantTile> wanted_;
  bool in_use_ = false;
};

}  // namespace wold
