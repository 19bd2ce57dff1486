#include "server/monsters/path_search.hpp"

#include <numbers>

namespace wold {
namespace {

constexpr float kDiagonal = std::numbers::sqrt2_v<float>;
constexpr float kCostPerBlockOfHeight = 0.4F;
constexpr float kCostOfWater = 2;

}  // namespace

PathSearch::PathSearch(const BlockSource& land, const Physique& physique, glm::dvec3 from, glm::dvec3 to)
    : land_(land),
      physique_(physique),
      start_(Walkways(land, physique).spot_of(from)),
      goal_(Walkways(land, physique).spot_of(to)),
      nearest_(start_) {
  visits_[start_] = {start_, 0};
  candidates_.push({0, start_});
}

std::optional<Path> PathSearch::advance(int& budget) {
  Walkways ways(land_, physique_);
  while (!candidates_.empty() && looked_at_ < kMostSpots) {
    if (budget <= 0) return std::nullopt;
    const BlockPos spot = candidates_.top().spot;
    candidates_.pop();
    Visit& visit = visits_.at(spot);
    if (std::exchange(visit.done, true)) continue;
    --budget;
    ++looked_at_;

    // A wide body cannot always stand just where its quarry does.
    const glm::ivec3 away = glm::abs(spot - goal_);
    if (std::max({away.x, away.y, away.z}) < ways.span()) return path_to(ways, spot, true);
    if (left_from(spot) < left_from(nearest_)) nearest_ = spot;
    look_around(ways, spot, visit.cost);
  }
  return path_to(ways, nearest_, false);
}

float PathSearch::left_from(BlockPos spot) const {
  const glm::vec3 away = glm::abs(spot - goal_);
  return std::max(away.x, away.z) + (kDiagonal - 1) * std::min(away.x, away.z) + kCostPerBlockOfHeight * away.y;
}

void PathSearch::look_around(Walkways& ways, BlockPos spot, float cost) {
  BlockBox{{-1, 0, -1}, {1, 0, 1}}.for_each_block([&](glm::ivec3 way) {
    const auto onward = way != glm::ivec3(0) ? ways.next(spot, way) : std::nullopt;
    if (!onward) return;
    const float total = cost + (way.x != 0 && way.z != 0 ? kDiagonal : 1) +
                        kCostPerBlockOfHeight * std::abs(onward->y - spot.y) +
                        (ways.is_wet(*onward) ? kCostOfWater : 0);
    const auto [known, added] = visits_.try_emplace(*onward, Visit{spot, total});
    if (!added && (known->second.done || known->second.cost <= total)) return;
    known->second = {spot, total};
    // Leaning on the estimate a little breaks ties, of which open ground has many.
    candidates_.push({total + 1.1F * left_from(*onward), *onward});
  });
}

Path PathSearch::path_to(const Walkways& ways, BlockPos end, bool complete) const {
  Path path{.complete = complete};
  for (BlockPos spot = end; spot != start_; spot = visits_.at(spot).from) path.feet.push_back(ways.feet_at(spot));
  return path;
}

}  // namespace wold
