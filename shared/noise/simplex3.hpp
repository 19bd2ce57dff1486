#pragma once

#include <span>

#include "shared/noise/simplex.hpp"

namespace wold {

inline constexpr float kSimplex3ToUnitRange = 62.0F;

// The same as simplex(), in three dimensions.
float simplex3(uint32_t seed, double x, double y, double z);

// Many points at once, with the widest vectors that the CPU has, and to the bit what the function above gives. Each
// list of coordinates is as long as `values`.
void simplex3(uint32_t seed, const double* x, const double* y, const double* z, std::span<float> values);

}  // namespace wold
