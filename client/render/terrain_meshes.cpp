#include "client/render/terrain_meshes.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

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

}  // namespace

TerrainMeshes::TerrainMeshes() {
  using gl::Attribute;
  gl::set_attributes(layout_, 0, 0,
                     {{3, GL_UNSIGNED_SHORT, offsetof(MeshVertex, position)},
                      {2, GL_UNSIGNED_BYTE, offsetof(MeshVertex, block)},
                      {4, GL_INT_2_10_10_10_REV, offsetof(MeshVertex, normal), Attribute::kNormalised},
                      {4, GL_UNSIGNED_BYTE, offsetof(MeshVertex, blend), Attribute::kNormalised}});
  // OpenGL 4.5 has no gl_DrawID, so each draw finds its chunk's origin as its one instance.
  gl::set_attributes(layout_, 1, 7, {{3, GL_FLOAT, 0}});
  glVertexArrayBindingDivisor(layout_.id(), 1, 1);
  glVertexArrayVertexBuffer(layout_.id(), 1, origins_.id(), 0, sizeof(glm::vec3));
}

void TerrainMeshes::set(ChunkPos position, const ChunkMesh& mesh) {
  if (const auto old = entries_.extract(position)) {
    vertices_.remove(old.mapped().vertices);
    for (const gl::Arena::Range range : old.mapped().indices) indices_.remove(range);
  }
  if (mesh.vertices.empty()) return;
  Entry& entry = entries_[position];
  entry.vertices = vertices_.add(mesh.vertices.data(), mesh.vertices.size());
  for (size_t layer = 0; layer < kMeshLayers; ++layer) {
    entry.indices[layer] = indices_.add(mesh.indices[layer].data(), mesh.indices[layer].size());
  }
  entry.low = entry.high = mesh.vertices[0].place();
  for (const MeshVertex& vertex : mesh.vertices) {
    entry.low = glm::min(entry.low, vertex.place());
    entry.high = glm::max(entry.high, vertex.place());
  }
}

std::vector<TerrainMeshes::Placed> TerrainMeshes::select(glm::dvec3 camera, const glm::mat4& to_clip,
                                                         float range) const {
  const BlockPos home = chunk_of(block_at(camera)).origin();
  std::vector<Placed> chunks;
  for (const auto& [position, entry] : entries_) {
    const glm::vec3 origin = glm::dvec3(position.origin()) - camera;
    const glm::vec3 low = origin + entry.low;
    const glm::vec3 high = origin + entry.high;
    const float distance = glm::length(glm::clamp(glm::vec3(0), low, high));
    if (distance < range && may_be_visible(to_clip, low, high))
      chunks.push_back({&entry, position.origin() - home, distance});
  }
  std::ranges::sort(chunks, {}, &Placed::distance);
  return chunks;
}

void TerrainMeshes::draw(std::span<const Placed> chunks, MeshLayer layer, DrawCounts& counts) {
  std::vector<DrawCommand> commands;
  std::vector<glm::vec3> origins;
  for (const Placed& chunk : chunks) {
    const gl::Arena::Range range = chunk.entry->indices[static_cast<size_t>(layer)];
    if (range.count == 0) continue;
    commands.push_back({static_cast<GLuint>(range.count), 1, static_cast<GLuint>(range.first),
                        static_cast<GLint>(chunk.entry->vertices.first), static_cast<GLuint>(origins.size())});
    origins.push_back(chunk.origin - float{kPositionBias});
    counts.triangles += range.count / 3;
  }
  if (commands.empty()) return;
  gl::stream<DrawCommand>(commands_, commands);
  gl::stream<glm::vec3>(origins_, origins);
  glVertexArrayVertexBuffer(layout_.id(), 0, vertices_.buffer().id(), 0, sizeof(MeshVertex));
  glVertexArrayElementBuffer(layout_.id(), indices_.buffer().id());
  glBindVertexArray(layout_.id());
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, commands_.id());
  glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, nullptr, commands.size(), 0);
  ++counts.draw_calls;
}

}  // namespace wold
