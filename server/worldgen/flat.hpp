#pragma once

#include "server/worldgen/generator.hpp"

namespace wold {

// A level meadow with its grass at y = 3, the same for every seed.
std::unique_ptr<Generator> make_flat(int64_t seed);

}  // namespace wold
