#pragma once

#include <random>
#include <unordered_set>

#include "client/core/client.hpp"

namespace wold {

// The places that any bot of the run has asked to change.
using ClaimedBlocks = std::unordered_set<BlockPos, PositionHash>;

// Makes about two edits a second within a bot's reach, digging and placing in turn.
class Builder {
 public:
  struct Edit {
    BlockPos at;
    Block after;
  };

  explicit Builder(uint32_t seed);

  void update(Client& client, double seconds, ClaimedBlocks& claimed);
  // What a request was, given once.
  Edit take_edit(uint32_t request) { return asked_.extract(request).mapped(); }

 private:
  bool try_edit(Client& client, bool digs, ClaimedBlocks& claimed);

  std::minstd_rand chance_;
  double until_edit_;
  bool digs_next_ = true;
  std::map<uint32_t, Edit> asked_;
};

}  // namespace wold
