#pragma once

#include "server/worldgen/generator.hpp"

namespace wold {

// Grassy hills with bare rock where they are steep, between seas with sandy beaches.
std::unique_ptr<Generator> make_hills(int64_t seed);

}  // namespace wold
