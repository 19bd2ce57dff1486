#include "client/mesh/chunk_mesh.hpp"

#include <glm/geometric.hpp>

#include "shared/surface/smoothing.hpp"

namespace wold {

void MeshVertex::set_position(glm::ivec3 units) {
  for (int axis = 0; axis < 3; ++axis) position[axis] = units[axis] + kPositionBias * kUnitsPerBlock;
}

void MeshVertex::set_normal(glm::vec3 direction) {
  const glm::ivec3 scaled = glm::ivec3(glm::normalize(direction) * 511.0F + 512.5F) - 512;
  normal = (scaled.x & 1023) | (scaled.y & 1023) << 10 | (scaled.z & 1023) << 20;
}

glm::vec3 MeshVertex::place() const {
  return glm::vec3(position[0], position[1], position[2]) / float{kUnitsPerBlock} - float{kPositionBias};
}

glm::vec3 MeshVertex::direction() const {
  const auto field = [this](int shift) { return static_cast<int32_t>(normal << (22 - shift)) >> 22; };
  return glm::vec3(field(0), field(10), field(20)) / 511.0F;
}

uint32_t ChunkMesh::add_vertex(const MeshVertex& vertex, glm::ivec3 corner) {
  vertices.push_back(vertex);
  corners.emplace_back(corner);
  return vertices.size() - 1;
}

void ChunkMesh::add_quad(MeshLayer layer, const std::array<uint32_t, 4>& quad) {
  const auto place = [&](int corner) { return vertices[quad[corner]].place(); };
  for (const int corner : split_quad({place(0), place(1), place(2), place(3)})) {
    indices[static_cast<size_t>(layer)].push_back(quad[corner]);
  }
}

void ChunkMesh::add_quad(MeshLayer layer, const std::array<MeshVertex, 4>& quad) {
  std::array<uint32_t, 4> added{};
  for (size_t i = 0; i < quad.size(); ++i) added[i] = add_vertex(quad[i], quad[i].place() + 0.5F);
  add_quad(layer, added);
}

}  // namespace wold
