#include "shared/noise/simplex3.hpp"

#include <algorithm>
#include <cmath>

namespace wold {
namespace {

// The gradient points to one of a cube's corners, which takes no table.
inline float corner(uint32_t hash, float x, float y, float z) {
  float falloff = std::max(0.0F, 0.5F - x * x - y * y - z * z);
  falloff *= falloff;
  const auto sign = [hash](int bit) { return static_cast<float>(static_cast<int>(hash >> bit & 2) - 1); };
  return falloff * falloff * (sign(0) * x + sign(1) * y + sign(2) * z);
}

}  // namespace

float simplex3(uint32_t seed, double x, double y, double z) {
  const double skew = (x + y + z) * (1.0 / 3);
  const auto i = static_cast<int32_t>(std::floor(x + skew));
  const auto j = static_cast<int32_t>(std::floor(y + skew));
  const auto k = static_cast<int32_t>(std::floor(z + skew));
  const double unskew = (static_cast<double>(i) + j + k) * (1.0 / 6);
  const auto u = static_cast<float>(x - i + unskew);
  const auto v = static_cast<float>(y - j + unskew);
  const auto w = static_cast<float>(z - k + unskew);

  // The way through the simplex steps along the largest coordinate first.
  const int rank_u = static_cast<int>(u >= v) + static_cast<int>(u >= w);
  const int rank_v = static_cast<int>(v > u) + static_cast<int>(v >= w);
  const int rank_w = 3 - rank_u - rank_v;
  float sum = 0;
#pragma GCC unroll 4
  for (int step = 0; step < 4; ++step) {
    const int di = static_cast<int>(rank_u + step >= 3);
    const int dj = static_cast<int>(rank_v + step >= 3);
    const int dk = static_cast<int>(rank_w + step >= 3);
    const float back = step * (1.0F / 6);
    const uint32_t hash = hash_cell(seed + static_cast<uint32_t>(k + dk) * kHashStrides[2], i + di, j + dj);
    sum += corner(hash, u - di + back, v - dj + back, w - dk + back);
  }
  return kSimplex3ToUnitRange * sum;
}

}  // namespace wold
