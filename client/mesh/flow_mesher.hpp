#pragma once

#include "client/mesh/mesher.hpp"

namespace wold {

// Adds the sloping tops and the sides of a chunk's flowing water.
void mesh_flows(const BlockSource& land, ChunkPos position, ChunkMesh& mesh);

}  // namespace wold
