#pragma once

#include "server/world/world.hpp"
#include "shared/horizon/tile_key.hpp"

namespace wold {

// The horizon's tiles, made by workers and shared by all players. For the simulation thread.
class TileSource {
 public:
  TileSource(Store& store, const Generator& generator, Wakeup& made);

  // The encoded tile, good until the next call of any method. Null while it is being made, or waits for a worker.
  const std::string* find(TileKey key);
  void collect() { workers_.collect(); }

  // Call it before the store's batch is submitted.
  void notice(const World::Changes& changes);
  // Forgets the tiles that saved edits have changed enough to show, and gives them.
  std::vector<TileKey> take_changed();

 private:
  // Empty until it is made.
  using Entry = std::shared_ptr<std::string>;

  Store& store_;
  const Generator& generator_;
  std::unordered_map<TileKey, Entry> recent_;
  std::unordered_map<TileKey, Entry> older_;
  std::unordered_map<TileKey, size_t> blocks_changed_;
  std::unordered_map<TileKey, Ticket> outdated_;
  WorkerPool workers_;
};

}  // namespace wold
