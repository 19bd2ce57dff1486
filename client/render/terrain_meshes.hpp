#pragma once

#include <unordered_map>

#include "client/gl/arena.hpp"
#include "client/mesh/chunk_mesh.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Every chunk's mesh on the GPU, in one pair of buffers.
class TerrainMeshes {
 public:
  struct Entry {
    gl::Arena::Range vertices;
    std::array<gl::Arena::Range, kMeshLayers> indices;
    // The bounds of the vertices, from the chunk's origin.
    glm::vec3 low;
    glm::vec3 high;
  };
  struct Placed {
    const Entry* entry;
    glm::vec3 origin;  // from the origin of the camera's chunk
    float distance;
  };

  TerrainMeshes();

  // An empty mesh removes the chunk.
  void set(ChunkPos position, const ChunkMesh& mesh);

  // The chunks inside a projection and within `range` of the camera, nearest first. Valid until the next set().
  std::vector<Placed> select(glm::dvec3 camera, const glm::mat4& to_clip, float range) const;
  // One multi-draw call, with the program that is in use.
  void draw(std::span<const Placed> chunks, MeshLayer layer, DrawCounts& counts);

 private:
  gl::Arena vertices_{sizeof(MeshVertex)};
  gl::Arena indices_{sizeof(uint32_t)};
  gl::Buffer commands_ = gl::make_buffer();
  gl::Buffer origins_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
  std::unordered_map<ChunkPos, Entry> entries_;
};

}  // namespace wold
