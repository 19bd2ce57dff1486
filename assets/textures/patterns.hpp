#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

// Patterns over the unit square that repeat without a seam.
namespace wold::paint {

// From 0 to 1.
float random(uint32_t seed, int x, int y = 0);

// Gradient noise with that many cells across and down, roughly from -1 to 1.
float waves(uint32_t seed, glm::vec2 at, glm::ivec2 cells, int octaves = 1, float gain = 0.5F);
inline float waves(uint32_t seed, glm::vec2 at, int cells, int octaves = 1, float gain = 0.5F) {
  return waves(seed, at, {cells, cells}, octaves, gain);
}

// The square divided among scattered points. Lengths are in cells.
struct Cell {
  glm::vec2 from_point;
  float to_border;
  int id;
};
Cell cells(uint32_t seed, glm::vec2 at, glm::ivec2 count);

// An sRGB colour written 0xRRGGBB.
glm::vec3 colour(uint32_t hex);

}  // namespace wold::paint
