#pragma once

#include "client/mesh/mesher.hpp"

namespace wold {

// How far below the top of its block open water stands.
inline constexpr double kWaterDrop = 0.125;

// Adds the faces between water at rest and air. The lattice is the chunk and kMeshMargin.
void mesh_water(const Lattice& lattice, ChunkMesh& mesh);

}  // namespace wold
