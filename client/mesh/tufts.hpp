#pragma once

#include "client/mesh/chunk_mesh.hpp"

namespace wold {

// Scatters tall grass and flowers over the turf of a mesh that has its light. They are scenery, not blocks.
std::vector<Tuft> sow_tufts(const ChunkMesh& mesh, ChunkPos position);

}  // namespace wold
