#include "server/admin/chunk_tasks.hpp"
#include "server/admin/chunk_walk.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr size_t kMostRollbackChunks = 100'000;

class Rollback : public ChunkWalk {
 public:
  Rollback(const Invocation& call, RollbackScope scope)
      : ChunkWalk(call.server, 0, 1),
        actor_(call.actor),
        preview_(call.flags.contains("--preview")),
        scope_(std::move(scope)) {
    const auto question = [asked = scope_](Archive& archive) {
      std::vector<ChunkPos> found = asked.rollback != 0 ? archive.chunks_of_rollback(asked.rollback)
                                                        : archive.chunks_changed_by(asked.actor, asked.since_unix_ms);
      std::erase_if(found, [&](ChunkPos chunk) { return !asked.reaches(chunk); });
      return found;
    };
    find_chunks_ = server_.archive.ask_when_saved(server_.game.store, question, INFINITY);
  }

  std::optional<Reply> advance() override {
    if (find_chunks_) {
      std::vector<ChunkPos>* found = find_chunks_();
      if (found == nullptr) return std::nullopt;
      chunks_ = std::move(*found);
      count_ = chunks_.size();
      find_chunks_ = nullptr;
    }
    if (count_ > kMostRollbackChunks) {
      throw Error("That touches {} chunks, and the limit is {}. Give a shorter time or a radius.", count_,
                  kMostRollbackChunks);
    }
    return ChunkWalk::advance();
  }

 private:
  struct Plan {
    std::vector<BlockChange> changes;
    size_t kept;
  };

  ChunkPos chunk_at(size_t index) const override { return chunks_[index]; }

  void prepare(ChunkPos position) override {
    plans_.push_back(server_.archive.ask([scope = scope_, position](Archive& archive) {
      RollbackPlan plan(scope, position);
      archive.for_each_act(position, [&](const HistoryRecord& act) { return plan.take(act); });
      return Plan{plan.changes(), plan.kept()};
    }));
  }

  bool visit(ChunkPos position, const ChunkSlot& slot) override {
    Plan* plan = plans_.front()->get();
    if (plan == nullptr) return false;
    // Somebody may have built since the history was read.
    const auto overtaken = [&](BlockChange change) {
      return !is_as_left(slot.chunk().get(change.index), change.before);
    };
    kept_ += plan->kept + std::erase_if(plan->changes, overtaken);
    for (BlockChange& change : plan->changes) change.before = slot.chunk().get(change.index);
    std::erase_if(plan->changes, [](BlockChange change) { return change.before == change.after; });
    changed_ += plan->changes.size();
    if (!preview_ && !plan->changes.empty()) {
      if (number_ == 0) number_ = ++server_.game.last_rollback;
      server_.game.world.apply(position, std::move(plan->changes), actor_, number_);
    }
    plans_.pop_front();
    return true;
  }

  Reply report() const override {
    std::string text = fmt::format("{} {}.", preview_ ? "It would change" : "Changed", counted(changed_, "block"));
    if (scope_.rollback != 0) text = fmt::format("Undoing rollback {}: {}", scope_.rollback, lower_case(text));
    if (count_ == 0 && scope_.rollback == 0)
      text = fmt::format("History has no such edits by {}. Check the name's spelling.", scope_.actor);
    if (kept_ > 0) text += fmt::format(" Others have since worked on {} more, which stay.", kept_);
    Reply reply{text, {{"changed", changed_}, {"kept", kept_}, {"preview", preview_}}};
    if (number_ == 0) return reply;
    reply.text += fmt::format(" 'undo {}' takes this back.", number_);
    reply.data["rollback"] = number_;
    return reply;
  }

  std::string actor_;
  bool preview_;
  RollbackScope scope_;
  std::function<std::vector<ChunkPos>*()> find_chunks_;
  std::vector<ChunkPos> chunks_;
  std::deque<std::shared_ptr<Answer<Plan>>> plans_;
  int64_t number_ = 0;
  size_t changed_ = 0;
  size_t kept_ = 0;
};

}  // namespace

Progress start_rollback(const Invocation& call, RollbackScope scope) {
  return std::make_shared<Rollback>(call, std::move(scope));
}

}  // namespace wold
