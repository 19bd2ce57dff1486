#pragma once

#include "shared/content/water.hpp"
#include "shared/voxel/block_source.hpp"

// How water moves, as pure functions of the land.
namespace wold {

// Whether water may run from one column into another.
using MayFlow = std::function<bool(BlockPos from, BlockPos to)>;

// What a block becomes, from those up to one away. Only air and flowing water ever change.
Block after_flow(BlockReader& blocks, BlockPos at, const MayFlow& may_flow);

// Those whose after_flow() a change of this block can alter, as offsets.
inline constexpr std::array<glm::ivec3, 11> kStirredBy{{
    {0, 0, 0},
    {0, -1, 0},
    {0, 1, 0},
    {1, 0, 0},
    {-1, 0, 0},
    {0, 0, 1},
    {0, 0, -1},
    {1, 1, 0},
    {-1, 1, 0},
    {0, 1, 1},
    {0, 1, -1},
}};

// The closed hollow that a lake fills through a block beside or under it, up to that block's level.
struct Basin {
  static constexpr size_t kMostBlocks = 4096;
  static constexpr size_t kSmallestLake = 128;

  std::vector<BlockPos> blocks;  // all that were looked at; they are the basin only if it `fills`
  bool fills = false;
  std::optional<ChunkPos> missing;  // needed to tell
};
Basin find_basin(const BlockSource& land, BlockPos at, const MayFlow& may_flow);

}  // namespace wold
