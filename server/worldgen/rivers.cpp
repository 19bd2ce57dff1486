#include "server/worldgen/rivers.hpp"

#include <array>

namespace wold {
namespace {

constexpr double kCellSize = 400;
constexpr int kLongestCourse = 40;
constexpr std::array<glm::ivec2, 8> kAround{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

float radius_for(int upstream) {
  return 1.5F + 3.4F * std::sqrt(static_cast<float>(upstream));
}

}  // namespace

Rivers::Rivers(uint32_t seed, std::function<Lie(Spot)> lie) : seed_(seed), lie_(std::move(lie)) {}

Rivers::Node Rivers::make_node(glm::ivec2 cell) const {
  Dice dice(seed_, cell);
  const Spot at = (Spot(cell) + Spot{dice.between(0.15F, 0.85F), dice.between(0.15F, 0.85F)}) * kCellSize;
  return {at, lie_(at)};
}

// The cell itself, in the sea and in a hollow.
glm::ivec2 Rivers::find_outflow(glm::ivec2 cell) const {
  const Node here = *nodes_(cell);
  glm::ivec2 best = cell;
  if (here.lie.sea) return best;
  double steepest = 0;
  for (const glm::ivec2 step : kAround) {
    const Node there = *nodes_(cell + step);
    const double fall = (here.lie.level - there.lie.level + (there.lie.sea ? 1 : 0)) / glm::distance(here.at, there.at);
    if (fall > steepest) {
      steepest = fall;
      best = cell + step;
    }
  }
  return best;
}

bool Rivers::reaches_sea(glm::ivec2 cell) const {
  for (int step = 0; step < kLongestCourse && *outflows_(cell) != cell; ++step) cell = *outflows_(cell);
  return nodes_(cell)->lie.sea;
}

int Rivers::count_upstream(glm::ivec2 cell, int steps) const {
  int count = 0;
  for (const glm::ivec2 step : kAround) {
    if (*outflows_(cell + step) == cell) count += 1 + (steps > 1 ? count_upstream(cell + step, steps - 1) : 0);
  }
  return count;
}

std::optional<Rivers::Reach> Rivers::make_reach(glm::ivec2 cell) const {
  const glm::ivec2 next = *outflows_(cell);
  if (next == cell || !reaches_sea(cell)) return std::nullopt;
  const int upstream = count_upstream(cell, 4);
  if (upstream == 0) return std::nullopt;
  return Reach{nodes_(cell)->at, nodes_(next)->at, radius_for(upstream), radius_for(count_upstream(next, 4))};
}

std::vector<Rivers::Reach> Rivers::gather(glm::ivec2 cell) const {
  const Spot middle = (Spot(cell) + 0.5) * kCellSize;
  std::vector<Reach> found;
  for (int x = -2; x <= 2; ++x) {
    for (int z = -2; z <= 2; ++z) {
      const std::optional<Reach> reach = *reaches_(cell + glm::ivec2(x, z));
      if (!reach) continue;
      const Spot nearest = glm::mix(reach->from, reach->to, share_along(reach->from, reach->to, middle));
      if (glm::distance(nearest, middle) < kWidestValley + 0.8 * kCellSize) found.push_back(*reach);
    }
  }
  return found;
}

float Rivers::to_bank(Spot at) const {
  const auto reaches = nearby_(cell_at(at, kCellSize));
  double nearest = kWidestValley;
  for (const Reach& reach : *reaches) {
    const double share = share_along(reach.from, reach.to, at);
    const double radius = glm::mix(reach.from_radius, reach.to_radius, share);
    nearest = std::min(nearest, glm::distance(glm::mix(reach.from, reach.to, share), at) - radius);
  }
  return static_cast<float>(nearest);
}

}  // namespace wold
