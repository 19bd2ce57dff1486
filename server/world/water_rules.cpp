#include "server/world/water_rules.hpp"

#include <unordered_set>

namespace wold {
namespace {

constexpr BlockPos kUp(0, 1, 0);
constexpr std::array<glm::ivec3, 4> kSides{{{1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}}};

bool gives_way(Block block) {
  return block == Block::kAir || is_flowing(block);
}

// Water that can fall does not run outward, and neither does a stream that has reached a lake.
bool spreads(Block block, Block below) {
  return !gives_way(below) && (block == Block::kWater || below != Block::kWater);
}

// Floods outward and no higher than `top`, into `search.blocks`. False if it stopped before the end.
template <typename Belongs>
bool flood(BlockReader& blocks, Basin& search, int top, size_t most, Belongs belongs) {
  std::unordered_set<BlockPos, PositionHash> seen(search.blocks.begin(), search.blocks.end());
  for (size_t next = 0; next < search.blocks.size(); ++next) {
    for (const glm::ivec3 way : {kSides[0], kSides[1], kSides[2], kSides[3], -kUp, kUp}) {
      const BlockPos at = search.blocks[next] + way;
      if (at.y > top || !in_world(at)) continue;
      const std::optional<Block> block = blocks.find(at);
      if (!block) search.missing = chunk_of(at);
      if (block && belongs(*block, search.blocks[next], at) && seen.insert(at).second) search.blocks.push_back(at);
      if (search.blocks.size() > most) {
        search.missing.reset();
        return false;
      }
    }
  }
  return !search.missing;
}

}  // namespace

Block after_flow(BlockReader& blocks, BlockPos at, const MayFlow& may_flow) {
  const Block now = blocks.get(at);
  if (!gives_way(now) || !in_world(at)) return now;
  // Only a real fall renews its run. If each step of a slope did, one source would cover the whole hill.
  int level = water_level(blocks.get(at + kUp));
  if (level == kFullWaterLevel || (level > 0 && !is_solid(blocks.get(at - kUp)))) return Block::kFallingWater;
  for (const glm::ivec3 side : kSides) {
    const Block beside = blocks.get(at + side);
    if (water_level(beside) - 1 > level && spreads(beside, blocks.get(at + side - kUp)) && may_flow(at + side, at)) {
      level = water_level(beside) - 1;
    }
  }
  return running_water(level);
}

Basin find_basin(const BlockSource& land, BlockPos at, const MayFlow& may_flow) {
  BlockReader blocks(land);
  Basin lake;
  for (const glm::ivec3 way : {kSides[0], kSides[1], kSides[2], kSides[3], kUp}) {
    if (blocks.get(at + way) == Block::kWater && may_flow(at + way, at)) lake.blocks.push_back(at + way);
  }
  flood(blocks, lake, kWorldHeight, Basin::kSmallestLake - 1,
        [](Block block, BlockPos /*from*/, BlockPos /*to*/) { return block == Block::kWater; });
  if (lake.blocks.size() < Basin::kSmallestLake) return {.missing = lake.missing};

  Basin basin{{at}};
  basin.fills = flood(blocks, basin, at.y, Basin::kMostBlocks,
                      [&](Block block, BlockPos from, BlockPos to) { return gives_way(block) && may_flow(from, to); });
  return basin;
}

}  // namespace wold
