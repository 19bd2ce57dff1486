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

void ChunkMesh::add_quad(MeshLayer layer, const std::array<uint32_t, 4>& corners) {
  const auto place = [&](int corner) { return vertices[corners[corner]].place(); };
  for (const int corner : split_quad({place(0), place(1), place(2), place(3)})) {
    indices[static_cast<size_t>(layer)].push_back(corners[corner]);
  }
}

void ChunkMesh::add_quad(MeshLayer layer, const std::array<MeshVertex, 4>& corners) {
  const auto first = static_cast<uint32_t>(vertices.size());
  vertices.insert(vertices.end(), corners.begin(), corners.end());
  add_quad(layer, std::array{first, first + 1, first + 2, first + 3});
}

}  // namespace wold
