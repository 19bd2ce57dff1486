#pragma once

#include "shared/surface/lattice.hpp"

// Ambient occlusion at a vertex, from the opaque blocks within three of it. 255 is wide open.
namespace wold {

uint8_t smooth_openness(const Lattice& lattice, glm::ivec3 vertex, glm::vec3 offset, glm::vec3 normal);
uint8_t square_openness(const Lattice& lattice, glm::ivec3 vertex, glm::ivec3 normal);

}  // namespace wold
