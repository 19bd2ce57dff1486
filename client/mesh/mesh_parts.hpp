#pragma once

#include "client/mesh/chunk_mesh.hpp"

namespace wold {

// Triangles of one layer that lie close together, and so are mostly seen or hidden together.
struct MeshPart {
  MeshLayer layer;
  bool dark;  // no daylight reaches it
  uint32_t first_vertex;
  uint32_t first_index;
  uint32_t index_count;
  // The bounds of its vertices, from the chunk's origin.
  glm::vec3 low;
  glm::vec3 high;
};

// A chunk's mesh as it is drawn. Indices count from their part's first vertex.
struct PartedMesh {
  std::vector<MeshVertex> vertices;
  std::vector<uint16_t> indices;
  std::vector<MeshPart> parts;
};

// By layer and by place, and with caves apart from the ground above them.
PartedMesh divide_mesh(const ChunkMesh& mesh);

}  // namespace wold
