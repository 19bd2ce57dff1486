#include "server/upkeep/rollback_plan.hpp"

#include <algorithm>

#include "shared/base/text.hpp"
#include "shared/content/water.hpp"

namespace wold {

bool is_as_left(Block now, Block left) {
  return now == left || ((left == Block::kAir || is_flowing(left)) && (now == Block::kAir || is_water(now)));
}

bool RollbackScope::covers(const HistoryRecord& act) const {
  if (rollback != 0 || act.rollback != 0) return act.rollback == rollback;
  return act.unix_ms >= since_unix_ms && lower_case(act.actor) == lower_case(actor);
}

bool RollbackScope::reaches(BlockPos block) const {
  return !radius || glm::distance(glm::dvec3(block), glm::dvec3(centre)) <= *radius;
}

bool RollbackScope::reaches(ChunkPos chunk) const {
  return reaches(glm::clamp(centre, box_of(chunk).low, box_of(chunk).high));
}

bool RollbackPlan::take(const HistoryRecord& act) {
  // The clock may have been set back a little between two acts.
  constexpr int64_t kClockSlackMs = 3'600'000;
  const bool covered = scope_.covers(act);
  if (scope_.rollback == 0 ? act.unix_ms < scope_.since_unix_ms - kClockSlackMs : met_the_rollback_) return false;
  met_the_rollback_ = covered;

  // Each rollback is an actor of its own.
  const std::string name = act.rollback != 0 ? " " + std::to_string(act.rollback) : lower_case(act.actor);
  const uint32_t actor = actors_.try_emplace(name, actors_.size()).first->second;
  for (const BlockChange change : act.changes) {
    if (change.index >= kChunkVolume || !scope_.reaches(block_in_chunk(chunk_, change.index))) continue;
    follow(traces_[change.index], change, covered, act.rollback != 0, actor);
  }
  return true;
}

// `wanted` is what the block was before the changes that have been followed so far.
void RollbackPlan::follow(Trace& trace, BlockChange change, bool covered, bool by_rollback, uint32_t actor) {
  using State = Trace::State;
  if (trace.state == State::kUnseen) trace = {State::kOpen, false, false, change.after, change.after};
  if (trace.state == State::kInUndone ||
      (trace.state == State::kAfterUndone && actor == trace.undone_actor && !covered)) {
    // What a rollback undid reaches back to where the block was last as the rollback left it.
    trace.state = is_as_left(trace.wanted, change.before) ? State::kAfterUndone : State::kInUndone;
    trace.undone_actor = actor;
    return;
  }
  trace.covered = trace.covered || covered;
  if (trace.state == State::kClosed) return;
  const bool follows = is_as_left(trace.wanted, change.after);
  if (follows && covered) {
    trace.state = State::kOpen;
    trace.wanted = change.before;
    trace.undoes = true;
  } else {
    trace.state = follows && by_rollback ? State::kInUndone : State::kClosed;
  }
}

std::vector<BlockChange> RollbackPlan::changes() const {
  std::vector<BlockChange> changes;
  for (int index = 0; index < kChunkVolume; ++index) {
    const Trace& trace = traces_[index];
    if (trace.wanted != trace.latest) changes.push_back({static_cast<uint16_t>(index), trace.latest, trace.wanted});
  }
  return changes;
}

size_t RollbackPlan::kept() const {
  return std::ranges::count_if(traces_, [](const Trace& trace) { return trace.covered && !trace.undoes; });
}

}  // namespace wold
