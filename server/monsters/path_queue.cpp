#include "server/monsters/path_queue.hpp"

namespace wold {

void PathQueue::consider(Monster& monster) {
  if (monster.navigator.wanted() && !std::exchange(monster.queued_for_path, true)) waiting_.push_back(monster.id);
}

int PathQueue::work(Monsters& monsters, const BlockSource& land, Tick now) {
  int budget = kSpotsPerTick;
  for (; budget > 0 && !waiting_.empty(); waiting_.pop_front(), search_.reset()) {
    Monster* monster = monsters.with_id(waiting_.front());
    if (monster == nullptr) continue;
    if (const auto& goal = monster->navigator.wanted()) {
      if (!search_) search_.emplace(land, monster->physique, monster->body.feet, *goal);
      std::optional<Path> path = search_->advance(budget);
      if (!path) break;
      monster->navigator.take(std::move(*path), now);
    }
    monster->queued_for_path = false;
  }
  return kSpotsPerTick - budget;
}

}  // namespace wold
