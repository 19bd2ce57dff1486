#pragma once

#include <unordered_map>

#include "client/gl/arena.hpp"
#include "client/mesh/chunk_mesh.hpp"
#include "client/render/view.hpp"

namespace wold {

// Every chunk's mesh on the GPU, in one pair of buffers.
class TerrainMeshes {
 public:
  struct Entry {
    ChunkPos position;
    uint64_t revision;  // no two meshes ever have the same
    gl::Arena::Range vertices;
    std::array<gl::Arena::Range, kMeshLayers> indices;
    // The bounds of the vertices, from the chunk's origin.
    glm::vec3 low;
    glm::vec3 high;
  };

  // An empty mesh removes the chunk.
  void set(ChunkPos position, const ChunkMesh& mesh);

  // The chunks within `range` of a point and inside a projection from it, nearest first. Valid until the next set().
  std::vector<const Entry*> select(glm::dvec3 from, const glm::mat4& to_clip, float range) const;

  const gl::Buffer& vertex_buffer() const { return vertices_.buffer(); }
  const gl::Buffer& index_buffer() const { return indices_.buffer(); }

 private:
  gl::Arena vertices_{sizeof(MeshVertex)};
  gl::Arena indices_{sizeof(uint32_t)};
  std::unordered_map<ChunkPos, Entry> entries_;
};

}  // namespace wold
