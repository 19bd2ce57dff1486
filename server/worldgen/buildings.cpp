#include "server/worldgen/buildings.hpp"

namespace wold {
namespace {

constexpr BlockPos kUp(0, 1, 0);
constexpr size_t kPointsPerLampPost = 22;

// One column of a ruin, in blocks above its floor.
struct Masonry {
  int height = 0;
  int gap_from = 0;  // a door, an arch or a window
  int gap_to = 0;
  bool lamp = false;
};

// `decay` is from 0, where the walls stand whole, to 1.
Masonry tower(glm::ivec2 at, float decay) {
  const int squared = at.x * at.x + at.y * at.y;
  const int off_axis = std::min(std::abs(at.x), std::abs(at.y));
  if (std::abs(at.x) == 7 && std::abs(at.y) == 7) return {.height = 2, .lamp = true};
  if (std::abs(at.x) == 3 && std::abs(at.y) == 3) return {.height = 3, .lamp = at.x == at.y};
  if (squared < 21 || squared > 36) return {};
  const int height = 19 - static_cast<int>(13 * decay);
  if (off_axis <= 1) return {height, 0, 4 - off_axis};
  return std::abs(at.x) == std::abs(at.y) ? Masonry{height, 8, 11, height > 12} : Masonry{height};
}

Masonry hall(glm::ivec2 at, float decay) {
  const glm::ivec2 out = glm::abs(at);
  if (out.x == 4 && out.y == 3) return {.height = 2, .lamp = true};
  if (out.x > 8 || out.y > 6 || (out.x < 8 && out.y < 6)) return {};
  const int gable = out.x == 8 ? 6 - out.y : 0;
  const int height = 8 + gable - static_cast<int>(7 * decay);
  // Arches three wide, between piers.
  const int from_arch = out.x == 8 ? out.y : std::abs((out.x + 2) % 5 - 2);
  if (from_arch > 1) return {height};
  const Masonry arch{height, std::min(out.x, out.y) <= 1 ? 0 : 2, 5 - from_arch};
  return height > 5 ? arch : Masonry{arch.gap_from};
}

Masonry shrine(glm::ivec2 at, float decay) {
  const int far = std::max(std::abs(at.x), std::abs(at.y));
  const int near = std::min(std::abs(at.x), std::abs(at.y));
  if (far == 3 && near == 3) return {.height = 1, .lamp = true};
  if (far != 7) return {};
  if (near == 7) return {.height = decay < 0.6F ? 7 : 4, .lamp = true};
  if (near == 3) return {decay < 0.6F ? 7 : 3};
  return decay < 0.5F ? Masonry{7, 0, near == 2 || near == 4 || near == 6 ? 5 : 6} : Masonry{};
}

void build_ruin(uint32_t seed, BlockPos middle, const Plot& plot, glm::ivec2 column, Pieces& pieces) {
  const glm::ivec2 at = column - glm::ivec2(middle.x, middle.z);
  if (at.x * at.x + at.y * at.y > Plot::kRuinRadius * Plot::kRuinRadius) return;
  const uint32_t style = hash_cell(seed, middle.x, middle.z);
  const float decay = ramp(-0.5F, 0.8F, fractal(style, at.x / 15.0, at.y / 15.0, 2, 0.35F));
  Masonry wall = std::array{tower, hall, shrine}[style % 3](at, decay);
  if (plot.roadside(column).distance() < 1.5F) wall = {wall.height, 0, std::max(wall.gap_to, 4)};

  const BlockPos foot(column.x, middle.y, column.y);
  if (Dice(style, at).chance(1.5F - 0.13F * glm::length(glm::vec2(at)) - 0.4F * decay)) {
    pieces.put(foot - kUp, Block::kMasonry);
  }
  for (int y = 0; y < wall.height; ++y) {
    if (y < wall.gap_from || y >= wall.gap_to) pieces.put(foot + kUp * y, Block::kMasonry);
  }
  if (wall.lamp) pieces.put(foot + kUp * (wall.gap_to > 0 ? wall.gap_from : wall.height), Block::kLamp);
}

void build_bridge(const Plot& plot, glm::ivec2 column, Pieces& pieces) {
  const Roadside road = plot.roadside(column);
  if (road.distance() > kRoadRadius + 1.1F || plot.top(column) >= 0) return;
  const BlockPos deck(column.x, static_cast<int>(road.height() - 0.5F), column.y);
  if (road.distance() > kRoadRadius) return pieces.put_post(deck, 2, Block::kMasonry);
  pieces.put(deck, Block::kGravel);
}

void build_lamp_posts(const Road& road, const Plot& plot, Pieces& pieces) {
  for (size_t i = kPointsPerLampPost; i + kPointsPerLampPost / 2 < road.size(); i += kPointsPerLampPost) {
    const Spot way = glm::normalize(spot_of(road[i + 1] - road[i]));
    const glm::ivec2 column = cell_at(spot_of(road[i]) + 3.4 * Spot(way.y, -way.x) + 0.5, 1);
    if (cell_at(column - plot.origin(), kChunkSize) != glm::ivec2(0) || plot.top(column) < 1) continue;
    const BlockPos foot(column.x, plot.top(column), column.y);
    pieces.put_post(foot - kUp, 3, Block::kMasonry);
    pieces.put(foot + 2 * kUp, Block::kLamp);
  }
}

}  // namespace

void build_district(uint32_t seed, const Landmarks::District& district, const Plot& plot, Pieces& pieces) {
  for (int i = 0; i < kChunkSize * kChunkSize; ++i) {
    const glm::ivec2 column = plot.origin() + glm::ivec2(i / kChunkSize, i % kChunkSize);
    if (district.ruin) build_ruin(seed, *district.ruin, plot, column, pieces);
    build_bridge(plot, column, pieces);
  }
  for (const Road& road : district.roads) build_lamp_posts(road, plot, pieces);
}

}  // namespace wold
