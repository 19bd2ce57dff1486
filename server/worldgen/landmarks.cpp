#include "server/worldgen/landmarks.hpp"

#include <algorithm>

namespace wold {
namespace {

constexpr int kRuinMargin = 124;
// A route picks one of these lanes at each station.
constexpr int kLanes = 11;
constexpr double kLaneWidth = 17;
constexpr double kStationSpacing = 44;
constexpr double kLowestRoad = 2;
constexpr double kDeepestCutting = 8;
constexpr int kMostPointsOverWater = 14;
// So many points at each end are level with the ruin.
constexpr size_t kLevelPoints = 4;

}  // namespace

// The highest of a few places that are level enough.
std::optional<glm::ivec3> Landmarks::find_ruin(glm::ivec2 cell) const {
  Dice dice(seed_, cell);
  std::optional<glm::ivec3> best;
  for (int attempt = 0; attempt < 6; ++attempt) {
    const glm::ivec2 at = cell * kDistrictSize + glm::ivec2{dice.whole(kRuinMargin, kDistrictSize - kRuinMargin),
                                                            dice.whole(kRuinMargin, kDistrictSize - kRuinMargin)};
    const float height = relief_.at(at).height;
    if (height < (best ? best->y : 4)) continue;
    const auto level = [&](Spot way) { return std::abs(relief_.at(Spot(at) + way).height - height) < 3; };
    if (level({14, 0}) && level({-14, 0}) && level({0, 14}) && level({0, -14})) best = {at.x, height + 0.5F, at.y};
  }
  return best;
}

// The cheapest way through the lanes, by dynamic programming. Climbing, swerving and water cost.
std::vector<glm::dvec3> Landmarks::find_route(glm::dvec3 from, glm::dvec3 to, Spot aside) const {
  struct Stop {
    glm::dvec3 at;
    double cost;
    int came_from;
  };
  const int spans = static_cast<int>(glm::distance(from, to) / kStationSpacing);
  std::vector<std::array<Stop, kLanes>> stations(spans + 1);
  stations[0].fill({from, 0, 0});
  for (int station = 1; station <= spans; ++station) {
    const Spot middle = spot_of(glm::mix(from, to, static_cast<double>(station) / spans));
    for (int lane = 0; lane < kLanes; ++lane) {
      const Spot spot = station == spans ? spot_of(to) : middle + aside * (kLaneWidth * (2 * lane - kLanes + 1) / 2);
      Stop& stop = stations[station][lane] = {{spot.x, relief_.at(spot).height, spot.y}, 1e30, 0};
      for (int before = 0; before < kLanes; ++before) {
        const Stop& last = stations[station - 1][before];
        const glm::dvec3 leg = stop.at - last.at;
        const double cost = last.cost + glm::dot(leg, leg * glm::dvec3(1, 45, 1)) + (stop.at.y < 1 ? 6000 : 0);
        if (cost < stop.cost) stop = {stop.at, cost, before};
      }
    }
  }
  std::vector<glm::dvec3> route(spans + 1);
  for (int station = spans, lane = 0; station >= 0; lane = stations[station--][lane].came_from) {
    route[station] = stations[station][lane].at;
  }
  return route;
}

std::optional<Road> Landmarks::make_road(glm::ivec2 cell, glm::ivec2 step) const {
  const std::optional<glm::ivec3> from = find_ruin(cell);
  const std::optional<glm::ivec3> to = find_ruin(cell + step);
  if (!from || !to) return std::nullopt;
  Road road = road_through(find_route(*from, *to, Spot(step.y, step.x)));

  std::vector<double> ground;
  for (glm::dvec3& point : road) {
    ground.push_back(relief_.at(spot_of(point)).height);
    point.y = std::max(ground.back(), kLowestRoad);
  }
  for (int pass = 0; pass < 8; ++pass) {
    for (size_t i = 1; i + 1 < road.size(); ++i) road[i].y = (road[i - 1].y + road[i].y + road[i + 1].y) / 3;
    for (size_t i = 0; i < kLevelPoints; ++i) {
      road[i].y = from->y;
      road[road.size() - 1 - i].y = to->y;
    }
  }
  if (!ease_grade(road) || std::ranges::count_if(ground, [](double y) { return y < 0; }) > kMostPointsOverWater) {
    return std::nullopt;
  }
  for (size_t i = 0; i < road.size(); ++i) {
    if (std::abs(road[i].y - ground[i]) > kDeepestCutting) return std::nullopt;
  }
  return road;
}

Landmarks::District Landmarks::make_district(glm::ivec2 cell) const {
  District district{find_ruin(cell), {}};
  for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
    for (const glm::ivec2 start : {cell - step, cell}) {
      if (std::optional<Road> road = make_road(start, step)) district.roads.push_back(std::move(*road));
    }
  }
  return district;
}

}  // namespace wold
