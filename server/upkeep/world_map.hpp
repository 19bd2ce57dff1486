#pragma once

#include <filesystem>

#include "server/upkeep/meter.hpp"
#include "server/worldgen/generator.hpp"

namespace wold {

// A shaded view from above, a pixel to a block, with north at the top. Land that nobody has seen is generated for
// the picture, and not stored. For any thread; it throws an Error.
void write_map(const std::filesystem::path& world, const Generator& generator, BlockPos centre, int radius,
               const std::filesystem::path& file, Meter& meter);

}  // namespace wold
