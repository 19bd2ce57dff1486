#pragma once

#include "client/core/client.hpp"
#include "client/mesh/tile_tree.hpp"

namespace wold::test {

// A client core that fetches all that a window of 1280 by 720 would show, and keeps it in a cache.
class Sightseer {
 public:
  // Returns once all has arrived. Throws an Error if it never does.
  Sightseer(const Address& address, const DiskCache::Place& cache, int view_blocks, float horizon_blocks);

  void update();
  bool has_all() const;

  size_t bytes() const;
  Client* operator->() { return &client_; }

 private:
  Hub hub_;
  Client client_;
  float horizon_blocks_;
  TileTree tree_;
};

}  // namespace wold::test
