#pragma once

#include "server/worldgen/generator.hpp"
#include "server/worldgen/relief.hpp"

namespace wold {

// Open, level turf near the origin, with the best view to the north, where players first look.
BlockPos find_viewpoint(const Relief& relief, const Generator& generator);

}  // namespace wold
