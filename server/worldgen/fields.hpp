#pragma once

#include <glm/glm.hpp>

#include "shared/noise/simplex.hpp"

// What the parts of `wilds` share. They use only arithmetic that IEEE 754 fixes to the bit: no sin, exp or pow.
namespace wold {

// A place on the map: x and z.
using Spot = glm::dvec2;

// From 0 at `from` to 1 at `to`, whichever is greater.
inline float ramp(float from, float to, float value) {
  const float share = glm::clamp((value - from) / (to - from), 0.0F, 1.0F);
  return share * share * (3 - 2 * share);
}

inline glm::ivec2 cell_at(Spot at, double size) {
  return {glm::floor(at / size)};
}

// Noise with features about `size` blocks across.
class Field {
 public:
  Field(uint32_t seed, int which, double size, int octaves = 1, float gain = 0.5F)
      : seed_(hash_cell(seed, which, 0)), scale_(1 / size), octaves_(octaves), gain_(gain) {}

  float operator()(Spot at) const { return fractal(seed_, at.x * scale_, at.y * scale_, octaves_, gain_); }

 private:
  uint32_t seed_;
  double scale_;
  int octaves_;
  float gain_;
};

// The random numbers of one cell. Draw once per statement or within braces: C++ leaves other orders open.
class Dice {
 public:
  Dice(uint32_t seed, glm::ivec2 cell) : state_(hash_cell(seed, cell.x, cell.y)) {}

  uint32_t bits() { return hash_cell(state_, ++draws_, 0); }
  float between(float least, float most) {
    return least + (most - least) * static_cast<float>(bits() >> 8) / (1 << 24);
  }
  // Both are possible.
  int whole(int least, int most) { return least + static_cast<int>(bits() % (most - least + 1)); }
  bool chance(float share) { return between(0, 1) < share; }

 private:
  uint32_t state_;
  int draws_ = 0;
};

// How far along a line from `from` to `to` the point nearest to `at` lies, from 0 to 1.
inline double share_along(Spot from, Spot to, Spot at) {
  return glm::clamp(glm::dot(at - from, to - from) / (glm::dot(to - from, to - from) + 1e-9), 0.0, 1.0);
}

}  // namespace wold
