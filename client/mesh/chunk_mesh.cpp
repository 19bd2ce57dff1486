#include "client/mesh/chunk_mesh.hpp"

#include "shared/surface/smoothing.hpp"

namespace wold {

void ChunkMesh::make_room(MeshLayer layer, size_t more_vertices, size_t more_quads) {
  vertices.reserve(vertices.size() + more_vertices);
  corners.reserve(corners.size() + more_vertices);
  std::vector<uint32_t>& list = indices[static_cast<size_t>(layer)];
  list.reserve(list.size() + 6 * more_quads);
}

void ChunkMesh::add_quad(MeshLayer layer, const std::array<uint32_t, 4>& quad) {
  const auto place = [&](int corner) { return vertices[quad[corner]].place(); };
  const auto& cut = split_quad({place(0), place(1), place(2), place(3)});
  std::vector<uint32_t>& list = indices[static_cast<size_t>(layer)];
#pragma GCC unroll 6
  for (const int corner : cut) list.push_back(quad[corner]);
}

void ChunkMesh::add_quad(MeshLayer layer, const std::array<MeshVertex, 4>& quad) {
  std::array<uint32_t, 4> added{};
  for (size_t i = 0; i < quad.size(); ++i) added[i] = add_vertex(quad[i], quad[i].place() + 0.5F);
  add_quad(layer, added);
}

}  // namespace wold
