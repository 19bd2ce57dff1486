#pragma once

#include "server/store/store.hpp"
#include "server/worldgen/generator.hpp"
#include "shared/horizon/tile.hpp"

namespace wold {

// The generator's landscape, with the saved edits that are large enough to show at the tile's level. Blocks are
// generated only where there are such edits. Safe on any thread.
Tile make_tile(TileKey key, const Generator& generator, Store& store);

}  // namespace wold
