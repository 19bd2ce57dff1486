#pragma once

#include <glm/ext/vector_uint4_sized.hpp>

#include "client/core/land.hpp"
#include "shared/horizon/tile.hpp"

namespace wold {

inline constexpr int kMapPixels = 2 * kTileCells;

// A tile's square from above, lit from the north-west: sRGB and opacity, by rows of equal z. At level 0 a pixel is a
// block, and shows the real one where the land has it. What neither the tile nor the land tells is left clear.
std::vector<glm::u8vec4> paint_map(TileKey key, const Tile* tile, const Land& land);

}  // namespace wold
