#pragma once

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

// How far the lattice vertex moves, at most one block along each axis. docs/smoothing.md gives the rules.
glm::vec3 vertex_offset(const Lattice& lattice, glm::ivec3 vertex, const Smoothing& smoothing);

// The corners of a drawn face's two triangles. It is cut along its shorter diagonal.
const std::array<int, 6>& split_quad(const std::array<glm::vec3, 4>& corners);

}  // namespace wold
