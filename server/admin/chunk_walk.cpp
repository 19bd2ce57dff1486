#include "server/admin/chunk_walk.hpp"

namespace wold {
namespace {

// Few enough that players' land is never far back in the queue.
constexpr size_t kLoadAhead = 48;
constexpr size_t kMostUnsaved = 2048;

}  // namespace

std::optional<Reply> ChunkWalk::advance() {
  World& world = server_.game.world;
  Store& store = server_.game.store;
  if (store.failing()) cancelled_ = true;
  for (; !behind_.empty() && store.is_saved(behind_.front().second); behind_.pop_front()) {
    world.unload_if_unheld(behind_.front().first);
  }
  for (int visits = 0; done_ < count_ && !cancelled_; ++visits, ++done_) {
    while (ahead_.size() < std::min(kLoadAhead, count_ - done_)) {
      const ChunkPos next = chunk_at(done_ + ahead_.size());
      ahead_.push_back(world.hold(next));
      prepare(next);
    }
    if (!ahead_.front()->arrived() || store.congested() || behind_.size() >= kMostUnsaved) return std::nullopt;
    if (visits == per_pass_) {
      server_.wakeup.ring();
      return std::nullopt;
    }
    if (!visit(chunk_at(done_), *ahead_.front())) return std::nullopt;
    if (ahead_.front()->state() == ChunkSlot::State::kFailed) ++damaged_;
    ahead_.pop_front();
    // What a small command touched is likely to be wanted again by the next.
    if (count_ > kLoadAhead) behind_.emplace_back(chunk_at(done_), store.ticket());
  }
  return final_reply();
}

Reply ChunkWalk::final_reply() const {
  Reply reply = report();
  if (done_ < count_) {
    reply.text = fmt::format("{} at {:.0f}%. {}", server_.game.store.failing() ? "Saving failed" : "Cancelled",
                             100 * share_done(), reply.text);
  }
  if (damaged_ > 0) reply.text += fmt::format(" Damaged chunks left as they are: {}. The log names them.", damaged_);
  reply.failed = done_ < count_ || damaged_ > 0;
  return reply;
}

}  // namespace wold
