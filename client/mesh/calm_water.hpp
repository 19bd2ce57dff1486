#pragma once

#include "client/mesh/chunk_mesh.hpp"

namespace wold {

// Replaces each evenly lit square of 4 by 4 blocks of a still surface with a few large triangles. Where one meets
// anything else it keeps every vertex, so no crack opens. For a mesh that has its light.
void join_calm_water(ChunkMesh& mesh);

}  // namespace wold
