#pragma once

#include "server/worldgen/cover.hpp"
#include "server/worldgen/pieces.hpp"

namespace wold {

// No part of a tree is further from its trunk, along x or z.
inline constexpr int kTreeReach = 6;

// `foot` is the first block above the ground.
void grow_tree(Tree tree, BlockPos foot, Dice dice, Pieces& pieces);

}  // namespace wold
