#pragma once

#include <deque>

#include "server/admin/command.hpp"

namespace wold {

// A task that visits chunks in turn, with the next few loading meanwhile, and frees each once it is saved.
class ChunkWalk : public Task {
 public:
  std::optional<Reply> advance() override;
  double share_done() const override { return count_ > 0 ? static_cast<double>(done_) / count_ : 0; }
  void cancel() override { cancelled_ = true; }

 protected:
  // It visits up to `per_pass` chunks before the pass goes on to save and send them.
  ChunkWalk(CommandTarget& server, size_t count, int per_pass) : server_(server), count_(count), per_pass_(per_pass) {}

  virtual ChunkPos chunk_at(size_t index) const = 0;
  // Its turn is coming.
  virtual void prepare(ChunkPos /*position*/) {}
  // False if it has to wait, and is to be called again.
  virtual bool visit(ChunkPos position, const ChunkSlot& slot) = 0;
  // What has been done so far.
  virtual Reply report() const = 0;

  CommandTarget& server_;
  size_t count_;
  size_t done_ = 0;

 private:
  Reply final_reply() const;

  int per_pass_;
  size_t damaged_ = 0;
  bool cancelled_ = false;
  std::deque<ChunkHold> ahead_;
  std::deque<std::pair<ChunkPos, Ticket>> behind_;
};

}  // namespace wold
