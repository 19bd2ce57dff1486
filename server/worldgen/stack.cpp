#include "server/worldgen/stack.hpp"

#include <algorithm>

#include "server/worldgen/buildings.hpp"
#include "server/worldgen/coarse_volume.hpp"
#include "server/worldgen/trees.hpp"

namespace wold {
namespace {

constexpr int kSoilDepth = 3;
constexpr int kTreeSpacing = 8;
// Cliffs are pushed sideways by up to this, which changes blocks up to kCliffBand above and below the ground.
constexpr float kCliffShift = 5.5F;
constexpr int kCliffBand = 14;
constexpr float kCliffSlope = 1.15F;

glm::ivec2 column_of(const Plot& plot, int index) {
  return plot.origin() + glm::ivec2(index / kChunkSize, index % kChunkSize);
}

// Caves break out on steep, dry ground. Elsewhere they keep under the lowest ground around, and so clear of all water.
int cave_roof(const Plot& plot, glm::ivec2 column) {
  float lowest = plot.height(column);
  float highest = lowest;
  for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(0, 1), glm::ivec2(-1, 0), glm::ivec2(0, -1)}) {
    lowest = std::min({lowest, plot.height(column + step), plot.height(column + 5 * step)});
    highest = std::max(highest, plot.height(column + 5 * step));
  }
  const float open = ramp(5, 6.5F, highest - lowest) * ramp(2, 6, lowest) * ramp(3, 10, plot.to_works(column));
  return static_cast<int>(std::floor(glm::mix(lowest - 3, plot.height(column) + 4, open)));
}

}  // namespace

WildStack::WildStack(const Nature& nature, ChunkPos stack) : nature_(nature), stack_(stack) {
  const auto district = nature.landmarks.district_at(spot_of(stack.origin()));
  const Plot plot(nature.relief, *district, nature.crags, stack);
  cover_ground(plot);
  Pieces pieces(stack);
  plant_trees(plot, pieces);
  build_district(nature.seed, *district, plot, pieces);

  int highest = std::max(pieces.highest(), -1);
  int lowest = kWorldHeight;
  for (int i = 0; i < kColumns; ++i) {
    const int band = plot.slope(column_of(plot, i)) > kCliffSlope ? kCliffBand : 0;
    highest = std::max(highest, columns_[i].top + band);
    lowest = std::min(lowest, columns_[i].top - band - 2);
  }
  top_level_ = chunk_of({0, highest, 0}).y;
  skyline_.fill(INT16_MIN);
  for (int level = top_level_, open = kColumns; open > 0 || (level + 1) * kChunkSize > lowest; --level) {
    std::vector<Block> blocks = lay_ground(level);
    displace_cliffs(plot, level, blocks);
    nature.caves.carve({stack.x, level, stack.z}, roofs_, blocks);
    pieces.stamp(level, blocks);
    for (int i = 0; i < kColumns; ++i) {
      for (int y = kChunkSize - 1; y >= 0 && skyline_[i] == INT16_MIN; --y) {
        if (!kind_of(blocks[i * kChunkSize + y]).opaque) continue;
        skyline_[i] = static_cast<int16_t>(level * kChunkSize + y + 1);
        --open;
      }
    }
    surface_.emplace_back(blocks);
  }
}

Chunk WildStack::chunk(int level) const {
  if (level > top_level_) return Chunk(Block::kAir);
  if (const size_t index = top_level_ - level; index < surface_.size()) return surface_[index];
  std::vector<Block> blocks = lay_ground(level);
  nature_.caves.carve({stack_.x, level, stack_.z}, roofs_, blocks);
  return Chunk(blocks);
}

void WildStack::cover_ground(const Plot& plot) {
  for (int i = 0; i < kColumns; ++i) {
    const glm::ivec2 column = column_of(plot, i);
    const float patch = nature_.patches(column);
    Cover cover = cover_of(plot.site(column), plot.slope(column), patch);
    if (plot.roadside(column).distance() < kRoadRadius + 0.4F * patch) cover.top = Block::kGravel;
    const int top = plot.top(column);
    roofs_[i] = static_cast<int16_t>(cave_roof(plot, column));
    // A cave's mouth is set in an outcrop.
    if (roofs_[i] >= top - 2 && nature_.caves.near_tunnel({column.x, top - 1, column.y})) {
      cover.top = cover.under = cover.rock;
    }
    columns_[i] = {static_cast<int16_t>(top), cover};
  }
}

void WildStack::plant_trees(const Plot& plot, Pieces& pieces) const {
  const glm::ivec2 low = plot.origin() - kTreeReach;
  const glm::ivec2 high = plot.origin() + kChunkSize - 1 + kTreeReach;
  const glm::ivec2 first = cell_at(low, kTreeSpacing);
  const glm::ivec2 last = cell_at(high, kTreeSpacing);
  BlockBox{{first.x, 0, first.y}, {last.x, 0, last.y}}.for_each_block([&](glm::ivec3 cell) {
    Dice dice(nature_.seed, {cell.x, cell.z});
    const glm::ivec2 column =
        glm::ivec2(cell.x, cell.z) * kTreeSpacing + glm::ivec2{dice.whole(0, 5), dice.whole(0, 5)};
    if (glm::clamp(column, low, high) != column || plot.to_works(column) < 3.5F) return;
    const Site site = plot.site(column);
    const BlockPos foot(column.x, plot.top(column), column.y);
    const float density = nature_.clumping(column) * tree_density(site, plot.slope(column));
    if (!dice.chance(density) || nature_.caves.near_tunnel(foot)) return;
    const Tree tree = tree_for(site, dice.between(0, 1));
    grow_tree(tree, foot, dice, pieces);
    if (site.swamp > 0.8F && dice.chance(0.06F)) pieces.put({foot.x + 2, 1, foot.z}, Block::kLargeFog);
  });
}

std::vector<Block> WildStack::lay_ground(int level) const {
  std::vector<Block> blocks(kChunkVolume, level < 0 ? Block::kWater : Block::kAir);
  for (int i = 0; i < kColumns; ++i) {
    const Column& column = columns_[i];
    int y = 0;
    const auto fill_to = [&](int depth, Block block) {
      const int end = std::min(column.top - depth - level * kChunkSize, kChunkSize);
      for (; y < end; ++y) blocks[i * kChunkSize + y] = block;
    };
    fill_to(24, Block::kStone);
    fill_to(kSoilDepth, column.cover.rock);
    fill_to(1, column.cover.under);
    fill_to(0, column.cover.top);
  }
  return blocks;
}

// A block on a cliff takes its place from a column to one side, by an amount that varies with height.
void WildStack::displace_cliffs(const Plot& plot, int level, std::span<Block> blocks) const {
  // Nothing moves at or under the water's surface.
  if (level < 0) return;
  constexpr glm::dvec3 kSize(44, 19, 44);
  constexpr int kSpacing = CoarseVolume<2>::kSpacing;
  std::optional<CoarseVolume<2>> shifts;
  for (int i = 0; i < kColumns; ++i) {
    const glm::ivec2 column = column_of(plot, i);
    const float reach = kCliffShift * ramp(kCliffSlope, 2.1F, plot.slope(column)) * ramp(2, 8, plot.to_works(column));
    if (reach == 0) continue;
    const int top = columns_[i].top - level * kChunkSize;
    const int from = std::max(top - kCliffBand, 0);
    const int to = std::min(top + kCliffBand, kChunkSize);
    for (int layer = from / kSpacing; layer * kSpacing < to; ++layer) {
      if (!shifts) {
        shifts.emplace(ChunkPos{stack_.x, level, stack_.z},
                       std::array{VolumeField{nature_.seed, kSize}, VolumeField{~nature_.seed, kSize}},
                       [](int /*y*/, glm::vec2 shift) { return glm::clamp(shift, -1.0F, 1.0F); });
      }
      shifts->climb(i / kChunkSize, layer, i % kChunkSize, [&](int y, glm::vec2 shift) {
        if (y < from || y >= to) return;
        const bool solid = level * kChunkSize + y + 0.5F <= plot.height_near(column, reach * shift);
        if (solid != (y < top)) blocks[i * kChunkSize + y] = solid ? columns_[i].cover.rock : Block::kAir;
      });
    }
  }
}

}  // namespace wold
