#pragma once

#include "server/store/archive.hpp"

namespace wold {

// Whether a block is still as history left it, but for what water has done since, which history leaves out.
bool is_as_left(Block now, Block left);

// Which changes to take back.
struct RollbackScope {
  std::string actor;
  int64_t since_unix_ms = 0;
  int64_t rollback = 0;  // in place of those two: what an earlier rollback did
  BlockPos centre{0};
  std::optional<int> radius;

  bool covers(const HistoryRecord& act) const;
  bool reaches(BlockPos block) const;
  bool reaches(ChunkPos chunk) const;
};

// Reads one chunk's history from the newest act back, and works out what each block was before the scope's changes.
//
// A block on which somebody else has worked since is kept. Work that has been rolled back does not count as such, so
// rolling back two people in turn undoes both.
class RollbackPlan {
 public:
  RollbackPlan(RollbackScope scope, ChunkPos chunk) : scope_(std::move(scope)), chunk_(chunk) {}

  // False when older acts cannot matter.
  bool take(const HistoryRecord& act);

  // Each holds the block as history last saw it, and as it is to be.
  std::vector<BlockChange> changes() const;
  // Blocks that the scope covers, but on which others have worked since.
  size_t kept() const;

 private:
  struct Trace {
    enum class State : uint8_t { kUnseen, kOpen, kInUndone, kAfterUndone, kClosed };

    State state = State::kUnseen;
    bool undoes = false;
    bool covered = false;
    Block latest = Block::kAir;
    Block wanted = Block::kAir;
    uint32_t undone_actor = 0;
  };

  static void follow(Trace& trace, BlockChange change, bool covered, bool by_rollback, uint32_t actor);

  RollbackScope scope_;
  ChunkPos chunk_;
  std::vector<Trace> traces_ = std::vector<Trace>(kChunkVolume);
  std::map<std::string, uint32_t> actors_;
  bool met_the_rollback_ = false;
};

}  // namespace wold
