#include "assets/textures/patterns.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>

#include "shared/noise/simplex.hpp"

namespace wold::paint {
namespace {

glm::ivec2 wrapped(glm::ivec2 cell, glm::ivec2 count) {
  return (cell % count + count) % count;
}

float one_octave(uint32_t seed, glm::vec2 at, glm::ivec2 count) {
  const glm::vec2 scaled = at * glm::vec2(count) + glm::vec2(random(seed, -1), random(seed, -2));
  const glm::ivec2 low(glm::floor(scaled));
  const glm::vec2 within = scaled - glm::vec2(low);
  const auto slope = [&](int x, int y) {
    const glm::ivec2 cell = wrapped(low + glm::ivec2(x, y), count);
    const float angle = random(seed, cell.x, cell.y) * 2 * std::numbers::pi_v<float>;
    return std::cos(angle) * (within.x - x) + std::sin(angle) * (within.y - y);
  };
  const glm::vec2 ease = within * within * within * (within * (within * 6.0F - 15.0F) + 10.0F);
  return 1.6F *
         glm::mix(glm::mix(slope(0, 0), slope(1, 0), ease.x), glm::mix(slope(0, 1), slope(1, 1), ease.x), ease.y);
}

}  // namespace

float random(uint32_t seed, int x, int y) {
  return static_cast<float>(hash_cell(hash_cell(1, seed, 7), x, y) >> 8) / (1 << 24);
}

float waves(uint32_t seed, glm::vec2 at, glm::ivec2 cells, int octaves, float gain) {
  float sum = 0;
  float power = 0;
  float strength = 1;
  for (int octave = 0; octave < octaves; ++octave, strength *= gain) {
    sum += strength * one_octave(seed * 16 + octave, at, cells << octave);
    power += strength * strength;
  }
  return sum / std::sqrt(power);
}

Cell cells(uint32_t seed, glm::vec2 at, glm::ivec2 count) {
  const glm::vec2 scaled = at * glm::vec2(count);
  Cell nearest{glm::vec2(9), 0, 0};
  float second = 9;
  for (int i = 0; i < 9; ++i) {
    const glm::ivec2 cell = glm::ivec2(glm::floor(scaled)) + glm::ivec2(i % 3 - 1, i / 3 - 1);
    const glm::ivec2 own = wrapped(cell, count);
    const glm::vec2 from =
        scaled - glm::vec2(cell) - glm::vec2(random(seed, own.x, own.y), random(~seed, own.x, own.y));
    second = std::min(second, std::max(glm::length(from), glm::length(nearest.from_point)));
    if (glm::length(from) < glm::length(nearest.from_point)) nearest = {from, 0, own.y * count.x + own.x};
  }
  nearest.to_border = second - glm::length(nearest.from_point);
  return nearest;
}

glm::vec3 colour(uint32_t hex) {
  return glm::vec3(hex >> 16, hex >> 8 & 255, hex & 255) / 255.0F;
}

}  // namespace wold::paint
