#pragma once

#include <glm/geometric.hpp>

#include "shared/surface/lattice.hpp"

namespace wold {

// A vertex's place depends on the blocks up to this far from it; its merged normal on one block more.
inline constexpr int kSmoothingReach = 3;

struct Smoothing {
  // At 1/6 a lone block vanishes, and beyond it faces turn inside out.
  static constexpr float kStrongest = 0.16F;
  float strength = 1.0F / 8;  // k of the corner filter; 0 leaves cubes
  float roughness = 0.07F;    // height of the noise, in blocks

  bool operator==(const Smoothing&) const = default;
};

// What the noise does to all the lattice vertices at one x and z.
struct Roughness {
  Roughness(const Lattice& lattice, int x, int z, const Smoothing& smoothing);

  float lift = 0;
  uint64_t water = 0;  // of all the columns within reach; near it the lift is left out
};

// How far the lattice vertex moves, at most one block along each axis. docs/smoothing.md gives the rules.
glm::vec3 vertex_offset(const Lattice& lattice, glm::ivec3 vertex, const Smoothing& smoothing);
// The same, for one who keeps the roughness of the vertex's column.
glm::vec3 vertex_offset(const Lattice& lattice, const glm::ivec3& vertex, float strength, const Roughness& roughness);

// The corners of a drawn face's two triangles. It is cut along its shorter diagonal.
inline const std::array<int, 6>& split_quad(const std::array<glm::vec3, 4>& corners) {
  static constexpr std::array<std::array<int, 6>, 2> kCuts{{{0, 1, 2, 0, 2, 3}, {1, 2, 3, 1, 3, 0}}};
  // The margin settles ties the same way wherever the corners are measured from.
  return kCuts[glm::distance(corners[0], corners[2]) <= glm::distance(corners[1], corners[3]) + 0.01F ? 0 : 1];
}

}  // namespace wold
