#pragma once

#include "shared/surface/lattice.hpp"

namespace wold {

struct Lamp {
  BlockPos at;
  Block block;

  glm::dvec3 centre() const { return glm::dvec3(at) + 0.5; }
  float radius() const { return kind_of(block).radius; }
  glm::vec3 colour() const;
  // Of a surface that faces it with nothing between. shaders/lib/lamps.glsl has the same falloff.
  glm::vec3 irradiance(float distance_squared) const;
};

// The lamps in a box that are not shut in on all six sides.
std::vector<Lamp> find_lamps(const BlockSource& land, const BlockBox& box);

// How much of one lamp's light gets to each block, from 0 to 255. It floods outward only, and each open block takes
// from the three before it, mostly along the line to the lamp. So walls stop it, and openings throw soft beams.
class LampField {
 public:
  // Fills what is needed to answer within `wanted`. Positions are relative to the lattice, which holds the lamp.
  void flood(const Lattice& lattice, glm::ivec3 lamp, int radius, const BlockBox& wanted);

  int reach(glm::ivec3 at) const { return glm::clamp(at, box_.low, box_.high) == at ? cells_[index(at)] : 0; }

 private:
  int index(glm::ivec3 at) const {
    const glm::ivec3 within = at - box_.low;
    return within.x * stride_.x + within.z * stride_.z + within.y;
  }
  void flood_column(uint64_t opaque, glm::ivec3 foot, glm::ivec3 lamp);

  BlockBox box_{};
  glm::ivec3 stride_{0};
  std::vector<uint8_t> cells_;
};

}  // namespace wold
