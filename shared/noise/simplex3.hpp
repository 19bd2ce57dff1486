#pragma once

#include "shared/noise/simplex.hpp"

namespace wold {

// The same as simplex(), in three dimensions.
float simplex3(uint32_t seed, double x, double y, double z);

}  // namespace wold
