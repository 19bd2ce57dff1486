#pragma once

#include <memory>
#include <unordered_map>

#include "shared/base/rate_limit.hpp"
#include "shared/horizon/tile.hpp"
#include "shared/net/land_messages.hpp"

namespace wold {

class Connection;
class LandCache;

// The horizon's tiles that are in use, fetched on demand. For the owner's thread.
class TileSupply {
 public:
  // Null until it has come. Ask in every frame that needs it. After an edit it becomes another object.
  std::shared_ptr<const Tile> get(TileKey key);
  // The same, without fetching it.
  std::shared_ptr<const Tile> find(TileKey key) const;
  // As far as the server allows.
  int reach_blocks() const { return reach_blocks_; }

  void apply(const msg::View& view) { reach_blocks_ = view.horizon_blocks; }
  // Throws an Error if the bytes do not decode.
  void apply(const msg::TileData& data, LandCache* cache);
  void apply(const msg::TilesChanged& changed);
  // Asks for what get() has missed since the last call, the coarsest first, and drops what has long gone unused.
  void update(Connection& connection, LandCache* cache);

 private:
  struct Entry {
    std::shared_ptr<const Tile> tile;
    std::string encoded;  // of the tile, or before that of the copy from the disk
    bool current = false;
    bool asked = false;
    Instant used;
    Instant retry;
  };

  void ask(TileKey key, Connection& connection, LandCache* cache);

  std::unordered_map<TileKey, Entry> entries_;
  std::vector<TileKey> missed_;
  size_t unanswered_ = 0;
  int reach_blocks_ = 0;
  RateLimit rate_;
  Instant now_ = SteadyClock::now();
};

}  // namespace wold
