#include "server/worldgen/viewpoint.hpp"

#include <algorithm>

#include "server/worldgen/cover.hpp"

namespace wold {
namespace {

constexpr int kSpacing = 56;
constexpr size_t kEnoughSites = 150;
constexpr int kMostRings = 400;
constexpr float kTreeHeight = 12;

// How much water, land, forest, mountain and distance are in sight. 0 if the place is unfit.
float appeal(const Relief& relief, Spot spot) {
  const Site here = relief.at(spot);
  if (here.height < 10 || here.height > 70 || biome_of(here, 0) != Biome::kMeadow || here.desert > 0.1F) return 0;
  const auto rise = [&](Spot way) { return relief.at(spot + way).height - here.height; };
  if (std::abs(rise({4, 0})) > 1 || std::abs(rise({0, 4})) > 1.2F || rise({0, -24}) > -1.5F) return 0;
  float water = 0;
  float land = 0;
  float woods = 0;
  float peak = 0;
  float distant = 0;
  for (int bearing = -2; bearing <= 2; ++bearing) {
    float skyline = -1;
    float north = 10;
    for (int step = 0; step < 20; ++step, north *= north < 150 ? 1.3F : 1.45F) {
      const Site site = relief.at(spot + Spot(0.35F * bearing * north, -north));
      const float trees = tree_density(site, 0);
      const float angle = (std::max(site.height, 0.0F) + kTreeHeight * trees - here.height - 1.6F) / north;
      // Each piece counts by how much of the picture it fills.
      const float seen = std::max(0.0F, angle - skyline);
      skyline = std::max(skyline, angle);
      if (north > 250 && seen > 0) peak = std::max(peak, angle);
      if (north > 500) distant += std::min(seen, 0.05F);
      if (north < 30 || north > 250 || angle > 0.25F) continue;
      (site.height < -0.5F ? water : land) += seen;
      woods += seen * trees;
    }
  }
  return (0.1F + std::min(water, 0.35F)) * (0.1F + std::min(land, 1.2F)) * (0.04F + std::min(woods, 0.2F)) *
         (0.15F + std::min(peak, 0.2F)) * (0.01F + distant);
}

// No tree, wall or hole is at the place or just ahead of it.
bool is_clear(const Generator& generator, BlockPos feet) {
  const auto block = [&](BlockPos at) { return generator.generate(chunk_of(at)).get(index_in_chunk(at)); };
  bool clear = kind_of(block(feet - BlockPos(0, 1, 0))).shape == Shape::kNatural;
  BlockBox{feet - BlockPos(6, 0, 14), feet + BlockPos(6, 0, 3)}.for_each_block([&](BlockPos at) {
    const int rise = generator.ground_height(at.x, at.z) - feet.y;
    clear = clear && rise <= 2 && rise >= -3 - (feet.z - at.z) / 2;
  });
  return clear && block(feet) == Block::kAir && block(feet + BlockPos(0, 1, 0)) == Block::kAir;
}

}  // namespace

BlockPos find_viewpoint(const Relief& relief, const Generator& generator) {
  std::vector<std::pair<float, glm::ivec2>> sites;
  for (int ring = 1; ring < kMostRings && sites.size() < kEnoughSites; ++ring) {
    for (int along = -ring; along < ring; ++along) {
      for (const glm::ivec2 cell :
           {glm::ivec2(along, -ring), glm::ivec2(ring, along), glm::ivec2(-along, ring), glm::ivec2(-ring, -along)}) {
        if (const float found = appeal(relief, cell * kSpacing); found > 0) sites.emplace_back(-found, cell * kSpacing);
      }
    }
  }
  std::ranges::stable_sort(sites, {}, &std::pair<float, glm::ivec2>::first);
  for (const auto& [rank, site] : sites) {
    const BlockPos feet(site.x, generator.ground_height(site.x, site.y), site.y);
    if (is_clear(generator, feet)) return feet;
  }
  return {0, std::max(0, generator.ground_height(0, 0)), 0};
}

}  // namespace wold
