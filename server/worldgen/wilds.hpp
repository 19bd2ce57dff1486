#pragma once

#include "server/worldgen/generator.hpp"

namespace wold {

// Continents with mountains, rivers, biomes, trees, caves, roads and ruins. docs/generator.md describes it.
std::unique_ptr<Generator> make_wilds(int64_t seed);

}  // namespace wold
