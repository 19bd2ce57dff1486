#pragma once

#include "server/worldgen/pieces.hpp"
#include "server/worldgen/plot.hpp"

namespace wold {

// Adds what the plot's stack has of the district's ruin, bridges and lamp posts.
void build_district(uint32_t seed, const Landmarks::District& district, const Plot& plot, Pieces& pieces);

}  // namespace wold
