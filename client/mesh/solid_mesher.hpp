#pragma once

#include "client/mesh/mesher.hpp"

namespace wold {

// Adds smooth faces for natural blocks and square ones for built blocks. The lattice is the chunk and kMeshMargin.
void mesh_solids(const BlockSource& land, const Lattice& lattice, const MeshStyle& style, ChunkMesh& mesh);

}  // namespace wold
