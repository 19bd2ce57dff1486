#include "client/render/draw_list.hpp"

#include <numeric>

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

struct PartBounds {
  glm::vec3 origin;  // of its vertices, from the origin of the camera's chunk
  GLuint memory_slot;
  glm::vec4 low;  // from the camera
  glm::vec4 high;
};
static_assert(sizeof(PartBounds) == 48);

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
  gl::set_attributes(layout_, 1, 7, {{3, GL_FLOAT, offsetof(PartBounds, origin)}});
  glVertexArrayBindingDivisor(layout_.id(), 1, 1);
  glVertexArrayVertexBuffer(layout_.id(), 1, bounds_.id(), 0, sizeof(PartBounds));
}

void DrawList::fill(const TerrainMeshes& meshes, const std::vector<TerrainMeshes::Piece>& pieces, const View& view) {
  starts_ = {};
  if (pieces.empty()) return;
  for (const auto& [chunk, part] : pieces) ++starts_[static_cast<size_t>(part->layer) + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

  const BlockPos home = chunk_of(block_at(view.position)).origin();
  std::vector<DrawCommand> commands(size());
  std::vector<PartBounds> bounds(size());
  std::array<size_t, kMeshLayers> placed{};
  for (const auto& [chunk, part] : pieces) {
    const auto layer = static_cast<size_t>(part->layer);
    const size_t rank = placed[layer]++;
    const auto place =
        static_cast<GLuint>(part->layer < MeshLayer::kWater ? starts_[layer] + rank : starts_[layer + 1] - 1 - rank);
    const glm::vec3 origin = view.relative(chunk->position.origin());
    bounds[place] = {chunk->position.origin() - home - kPositionBias,
                     static_cast<GLuint>((chunk->first_part_number + (part - chunk->parts.data())) % kMemorySlots),
                     {origin + part->low, 0},
                     {origin + part->high, 0}};
    commands[place] = {part->index_count, 1, static_cast<GLuint>(chunk->indices.first + part->first_index),
                       static_cast<GLint>(chunk->vertices.first + part->first_vertex), place};
  }
  gl::stream<DrawCommand>(commands_, commands);
  gl::stream<PartBounds>(bounds_, bounds);
  glVertexArrayVertexBuffer(layout_.id(), 0, meshes.vertex_buffer().id(), 0, sizeof(MeshVertex));
  glVertexArrayElementBuffer(layout_.id(), meshes.index_buffer().id());
}

void DrawList::draw(MeshLayer layer) const {
  const size_t start = starts_[static_cast<size_t>(layer)];
  const size_t count = starts_[static_cast<size_t>(layer) + 1] - start;
  if (count == 0) return;
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, commands_.id());
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
  const auto* first = reinterpret_cast<const void*>(start * sizeof(DrawCommand));
  glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_SHORT, first, count, 0);
  gl::count_draw_call();
}

void DrawList::bind_for_culling() const {
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageCommands, commands_.id());
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageBounds, bounds_.id());
}

}  // namespace wold
