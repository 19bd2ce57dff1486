#include "server/monsters/navigator.hpp"

namespace wold {
namespace {

constexpr Tick kTicksPerReview = 8;
constexpr double kLongestStraight = 24;
constexpr double kWaypointRadius = 0.45;
// Longer than a jump onto a block takes.
constexpr int kTicksUntilStuck = 16;

bool is_blocked(const Creature& walker) {
  const double speed = level_distance(walker.body.velocity, glm::dvec3(0));
  return walker.controls.held(Controls::kForward) && speed < 0.15 * walker.physique.walk_speed;
}

}  // namespace

void Navigator::approach(Creature& walker, const BlockSource& land, glm::dvec3 goal, bool running, Tick now) {
  ticks_blocked_ = is_blocked(walker) ? ticks_blocked_ + 1 : 0;
  if (ticks_blocked_ > kTicksUntilStuck) {
    // A shoulder has caught on a corner, or the land has changed.
    ticks_thwarted_ += std::exchange(ticks_blocked_, 0);
    straight_ = false;
    straight_from_ = now + ticks_in(3);
    path_ = {};
  }
  if (now >= next_review_) review(walker, land, goal, now);

  if (straight_) {
    head_for(walker, goal, running);
  } else {
    follow_path(walker, running);
  }
  if (walker.controls.keys != 0) return;
  walker.controls.look = look_towards(walker.body.feet, goal);
  ++ticks_thwarted_;
}

void Navigator::head_for(Creature& walker, glm::dvec3 point, bool running) {
  const uint32_t jump = is_blocked(walker) ? uint32_t{Controls::kJump} : 0;
  walker.controls = {Controls::kForward | jump | (running ? uint32_t{Controls::kRun} : 0),
                     look_towards(walker.body.feet, point)};
}

void Navigator::take(Path path, Tick now) {
  path_goal_ = *std::exchange(wanted_, std::nullopt);
  // A search that failed was a long one, and would most likely fail again.
  next_search_ = now + ticks_in(path.complete ? 0.5 : 2);
  path_ = std::move(path);
}

void Navigator::review(const Creature& walker, const BlockSource& land, glm::dvec3 goal, Tick now) {
  next_review_ = now + kTicksPerReview;
  Walkways ways(land, walker.physique);
  straight_ = now >= straight_from_ && level_distance(walker.body.feet, goal) < kLongestStraight &&
              ways.straight_towards(walker.body.feet, goal) == ways.spot_of(goal);
  if (straight_) {
    path_ = {};
    wanted_.reset();
  } else if (now >= next_search_ && (path_.feet.empty() || glm::distance(goal, path_goal_) > 2)) {
    wanted_ = goal;
  }
}

void Navigator::follow_path(Creature& walker, bool running) {
  // The walker may have gone on while the search waited, or cut a corner.
  std::vector<glm::dvec3>& ahead = path_.feet;
  for (size_t passed = std::min<size_t>(ahead.size(), 4); passed > 0; --passed) {
    const glm::dvec3 waypoint = ahead[ahead.size() - passed];
    const bool level = std::abs(waypoint.y - walker.body.feet.y) < std::max(1.5, walker.physique.height);
    if (!level || level_distance(waypoint, walker.body.feet) > kWaypointRadius) continue;
    ahead.resize(ahead.size() - passed);
    if (path_.complete) ticks_thwarted_ = 0;
    break;
  }
  if (ahead.empty()) {
    walker.controls.keys = 0;
  } else {
    head_for(walker, ahead.back(), running);
  }
}

}  // namespace wold
