#include "shared/noise/simplex.hpp"

#include <algorithm>
#include <array>

namespace wold {
namespace {

constexpr double kSkew = 0.36602540378443865;    // (sqrt(3) - 1) / 2
constexpr double kUnskew = 0.21132486540518713;  // (3 - sqrt(3)) / 6
constexpr float kToUnitRange = 99.0F;

// Eight unit vectors, turned off the axes so that no ridge lines up with the block grid.
constexpr float kCos = 0.92387953F;
constexpr float kSin = 0.38268343F;
constexpr std::array<float, 8> kGradientX{kCos, kSin, -kSin, -kCos, -kCos, -kSin, kSin, kCos};
constexpr std::array<float, 8> kGradientY{kSin, kCos, kCos, kSin, -kSin, -kCos, -kCos, -kSin};

int32_t round_down(double value) {
  const auto whole = static_cast<int32_t>(value);
  return whole - (value < whole ? 1 : 0);
}

inline float corner(uint32_t hash, float x, float y) {
  float falloff = std::max(0.0F, 0.5F - x * x - y * y);
  falloff *= falloff;
  return falloff * falloff * (kGradientX[hash & 7] * x + kGradientY[hash & 7] * y);
}

}  // namespace

float simplex(uint32_t seed, double x, double y) {
  const double skew = (x + y) * kSkew;
  const int32_t i = round_down(x + skew);
  const int32_t j = round_down(y + skew);
  const double unskew = (static_cast<double>(i) + j) * kUnskew;
  const auto u = static_cast<float>(x - i + unskew);
  const auto v = static_cast<float>(y - j + unskew);
  const int step_i = u > v ? 1 : 0;
  const int step_j = 1 - step_i;
  constexpr auto kStep = static_cast<float>(kUnskew);
  return kToUnitRange * (corner(hash_cell(seed, i, j), u, v) +
                         corner(hash_cell(seed, i + step_i, j + step_j), u - step_i + kStep, v - step_j + kStep) +
                         corner(hash_cell(seed, i + 1, j + 1), u - 1 + 2 * kStep, v - 1 + 2 * kStep));
}

float fractal(uint32_t seed, double x, double y, int octaves, float gain) {
  float sum = 0;
  float total = 0;
  float strength = 1;
  for (int octave = 0; octave < octaves; ++octave) {
    // The shift keeps the octaves from all being zero at the origin.
    x += 17.31;
    y -= 9.73;
    sum += strength * simplex(hash_cell(seed, octave, 0), x, y);
    total += strength;
    strength *= gain;
    x *= 2;
    y *= 2;
  }
  return sum / total;
}

}  // namespace wold
