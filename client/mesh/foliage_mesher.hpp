#pragma once

#include "client/mesh/mesher.hpp"

namespace wold {

// Adds a few crossed cards for each block of leaves that can be seen.
void mesh_foliage(const BlockSource& land, ChunkPos position, ChunkMesh& mesh);

}  // namespace wold
