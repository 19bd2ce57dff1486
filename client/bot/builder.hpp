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
  // Drops a block that is half dug.
  void stop(Client& client);
  // What a request was, given once. Nothing for one that it did not make.
  std::optional<Edit> take_edit(Client& client, uint32_t request);

 private:
  bool try_edit(Client& client, bool digs, int longest_dig_steps, ClaimedBlocks& claimed);
  // False once the block is dug or given up.
  bool go_on_digging(Client& client);

  std::minstd_rand chance_;
  double until_edit_;
  bool digs_next_ = true;
  std::optional<BlockPos> digging_;
  std::map<uint32_t, Edit> asked_;
};

}  // namespace wold
