#pragma once

#include "client/mesh/chunk_mesh.hpp"
#include "shared/surface/smoothing.hpp"

namespace wold {

// A chunk's mesh depends on the blocks up to this far outside it.
inline constexpr int kMeshMargin = kSmoothingReach + 1;
// The chunk's own blocks, in a column of a lattice with that margin.
inline constexpr uint64_t kChunkBits = ((uint64_t{1} << kChunkSize) - 1) << kMeshMargin;

struct MeshStyle {
  Smoothing smoothing;
  bool merge_normals = true;

  bool operator==(const MeshStyle&) const = default;
};

// The faces of one chunk's own blocks. A pure function: where two chunks meet, both compute the same vertices.
ChunkMesh mesh_chunk(const BlockSource& land, ChunkPos position, const MeshStyle& style);

}  // namespace wold
