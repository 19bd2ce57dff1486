#include "client/render/draw_list.hpp"

#include "client/render/frame.hpp"

namespace wold {
namespace {

struct DrawCommand {
  GLuint count;
  GLuint instances;
  GLuint first_index;
  GLint base_vertex;
  GLuint base_instance;
};
static_assert(sizeof(DrawCommand) == 20);

struct ChunkBounds {
  glm::vec3 origin;  // of its vertices, from the origin of the camera's chunk
  GLuint memory_slot;
  glm::vec4 low;  // from the camera
  glm::vec4 high;
};
static_assert(sizeof(ChunkBounds) == 48);

}  // namespace

DrawList::DrawList() {
  using gl::Attribute;
  gl::set_attributes(layout_, 0, 0,
                     {{3, GL_UNSIGNED_SHORT, offsetof(MeshVertex, position)},
                      {2, GL_UNSIGNED_BYTE, offsetof(MeshVertex, block)},
                      {4, GL_INT_2_10_10_10_REV, offsetof(MeshVertex, normal), Attribute::kNormalised},
                      {4, GL_UNSIGNED_BYTE, offsetof(MeshVertex, blend), Attribute::kNormalised},
                      {4, GL_UNSIGNED_BYTE, offsetof(MeshVertex, light), Attribute::kNormalised}});
  // OpenGL 4.5 has no gl_DrawID, so each draw finds its chunk's origin as its one instance.
  gl::set_attributes(layout_, 1, 7, {{3, GL_FLOAT, offsetof(ChunkBounds, origin)}});
  glVertexArrayBindingDivisor(layout_.id(), 1, 1);
  glVertexArrayVertexBuffer(layout_.id(), 1, bounds_.id(), 0, sizeof(ChunkBounds));
}

void DrawList::fill(const TerrainMeshes& meshes, const std::vector<const TerrainMeshes::Entry*>& chunks,
                    const View& view) {
  size_ = chunks.size();
  has_ = {};
  if (chunks.empty()) return;
  const BlockPos home = chunk_of(block_at(view.position)).origin();
  std::vector<DrawCommand> commands(kMeshLayers * size_);
  std::vector<ChunkBounds> bounds;
  for (GLuint i = 0; i < size_; ++i) {
    const auto& [at, revision, vertices, indices, low, high] = *chunks[i];
    const glm::vec3 origin = view.relative(at.origin());
    bounds.push_back({at.origin() - home - kPositionBias,
                      static_cast<GLuint>((at.x & 63) << 10 | (at.z & 63) << 4 | (at.y & 15)),
                      {origin + low, 0},
                      {origin + high, 0}});
    for (size_t layer = 0; layer < kMeshLayers; ++layer) {
      const size_t place = layer < static_cast<size_t>(MeshLayer::kWater) ? i : size_ - 1 - i;
      commands[layer * size_ + place] = {static_cast<GLuint>(indices[layer].count), 1,
                                         static_cast<GLuint>(indices[layer].first), static_cast<GLint>(vertices.first),
                                         i};
      has_[layer] = has_[layer] || indices[layer].count > 0;
    }
  }
  gl::stream<DrawCommand>(commands_, commands);
  gl::stream<ChunkBounds>(bounds_, bounds);
  glVertexArrayVertexBuffer(layout_.id(), 0, meshes.vertex_buffer().id(), 0, sizeof(MeshVertex));
  glVertexArrayElementBuffer(layout_.id(), meshes.index_buffer().id());
}

void DrawList::draw(MeshLayer layer) const {
  if (!has(layer)) return;
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, commands_.id());
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
  const auto* first = reinterpret_cast<const void*>(static_cast<size_t>(layer) * size_ * sizeof(DrawCommand));
  glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, first, size_, 0);
  gl::count_draw_call();
}

void DrawList::bind_for_culling() const {
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageCommands, commands_.id());
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageBounds, bounds_.id());
}

}  // namespace wold
