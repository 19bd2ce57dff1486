#include "server/worldgen/faults.hpp"

#include <algorithm>

namespace wold {
namespace {

constexpr int kReach = 30;
constexpr int kSide = 2 * kReach + 1;
constexpr int kFaults = 90;
// How much of its neighbour's height a node takes on, in each sweep of the erosion filter.
constexpr float kErosion = 0.42F;

using Plate = std::array<std::array<float, kSide>, kSide>;

// Each fault is noted as one step in each row, and the rows are summed afterwards.
Plate raise_faults(Dice dice) {
  Plate plate{};
  for (int fault = 0; fault < kFaults; ++fault) {
    const glm::vec2 through{dice.between(0, kSide), dice.between(0, kSide)};
    const glm::vec2 way{dice.between(-1, 1), dice.between(0.001F, 1)};
    const float lift = (dice.chance(0.5F) ? 1 : -1) * (1 - 0.8F * fault / kFaults);
    for (int row = 0; row < kSide; ++row) {
      const float crossing = through.x + (row - through.y) * way.x / way.y;
      if (crossing < kSide) plate[row][static_cast<int>(std::max(crossing, 0.0F))] += lift;
    }
  }
  for (auto& row : plate) {
    for (int i = 1; i < kSide; ++i) row[i] += row[i - 1];
  }
  return plate;
}

void erode(Plate& plate) {
  const auto wear = [](float& node, float from) { node += kErosion * (from - node); };
  for (int i = 1; i < kSide; ++i) {
    for (int line = 0; line < kSide; ++line) {
      wear(plate[line][i], plate[line][i - 1]);
      wear(plate[line][kSide - 1 - i], plate[line][kSide - i]);
    }
  }
  for (int i = 1; i < kSide; ++i) {
    for (int line = 0; line < kSide; ++line) {
      wear(plate[i][line], plate[i - 1][line]);
      wear(plate[kSide - 1 - i][line], plate[kSide - i][line]);
    }
  }
}

void normalise(Plate& plate) {
  float low = plate[0][0];
  float high = low + 1e-3F;
  for (const auto& row : plate) {
    low = std::min(low, std::ranges::min(row));
    high = std::max(high, std::ranges::max(row));
  }
  for (auto& row : plate) {
    for (float& node : row) node = 2 * (node - low) / (high - low) - 1;
  }
}

// Of a quadratic B-spline, for the nodes before, at and after the nearest.
glm::vec3 spline_weights(float offset) {
  return {0.5F * (0.5F - offset) * (0.5F - offset), 0.75F - offset * offset, 0.5F * (0.5F + offset) * (0.5F + offset)};
}

}  // namespace

Faults::Faults(uint32_t seed) : seed_(seed), regions_(256, [this](glm::ivec2 region) { return make_region(region); }) {}

Faults::Region Faults::make_region(glm::ivec2 region) const {
  const auto weight = [](int away) { return ramp(kReach, kSteps - kReach, std::abs(away)); };
  Region nodes{};
  for (const glm::ivec2 corner : {glm::ivec2(0, 0), glm::ivec2(0, 1), glm::ivec2(1, 0), glm::ivec2(1, 1)}) {
    Plate plate = raise_faults(Dice(seed_, region + corner));
    erode(plate);
    normalise(plate);
    for (int x = 0; x < kSteps + 3; ++x) {
      for (int z = 0; z < kSteps + 3; ++z) {
        const glm::ivec2 away = glm::ivec2(x, z) - 1 - corner * kSteps;
        if (std::max(std::abs(away.x), std::abs(away.y)) > kReach) continue;
        nodes[x][z] += weight(away.x) * weight(away.y) * plate[away.x + kReach][away.y + kReach];
      }
    }
  }
  return nodes;
}

float Faults::uplift(Spot at) const {
  const glm::ivec2 region = cell_at(at, kRegionSize);
  const auto nodes = regions_(region);
  const glm::vec2 within = (at - Spot(region * kRegionSize)) / double{kSpacing};
  const glm::ivec2 nearest(within + 0.5F);
  const glm::vec3 along_x = spline_weights(within.x - nearest.x);
  const glm::vec3 along_z = spline_weights(within.y - nearest.y);
  float sum = 0;
  for (int x = 0; x < 3; ++x) {
    for (int z = 0; z < 3; ++z) sum += along_x[x] * along_z[z] * (*nodes)[nearest.x + x][nearest.y + z];
  }
  return sum;
}

}  // namespace wold
