#pragma once

#include "client/mesh/mesher.hpp"

namespace wold {

// Adds a few crossed cards for each block of leaves that can be seen. The lattice is the chunk and kMeshMargin.
void mesh_foliage(const BlockSource& land, const Lattice& lattice, ChunkMesh& mesh);

}  // namespace wold
