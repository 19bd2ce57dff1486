#include "client/render/terrain_meshes.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace wold {

void TerrainMeshes::set(ChunkPos position, const ChunkMesh& mesh) {
  static uint64_t last_revision = 0;
  if (const auto old = entries_.extract(position)) {
    vertices_.remove(old.mapped().vertices);
    for (const gl::Arena::Range range : old.mapped().indices) indices_.remove(range);
  }
  if (mesh.vertices.empty()) return;
  Entry& entry =
      entries_[position] = {position, ++last_revision, vertices_.add(mesh.vertices.data(), mesh.vertices.size())};
  for (size_t layer = 0; layer < kMeshLayers; ++layer) {
    entry.indices[layer] = indices_.add(mesh.indices[layer].data(), mesh.indices[layer].size());
  }
  entry.low = entry.high = mesh.vertices[0].place();
  for (const MeshVertex& vertex : mesh.vertices) {
    entry.low = glm::min(entry.low, vertex.place());
    entry.high = glm::max(entry.high, vertex.place());
  }
}

std::vector<const TerrainMeshes::Entry*> TerrainMeshes::select(glm::dvec3 from, const glm::mat4& to_clip,
                                                               float range) const {
  std::vector<std::pair<float, const Entry*>> found;
  for (const auto& [position, entry] : entries_) {
    const glm::vec3 origin = glm::dvec3(position.origin()) - from;
    const glm::vec3 low = origin + entry.low;
    const glm::vec3 high = origin + entry.high;
    const float distance = glm::length(glm::clamp(glm::vec3(0), low, high));
    if (distance < range && may_be_visible(to_clip, low, high)) found.emplace_back(distance, &entry);
  }
  std::ranges::sort(found, {}, &std::pair<float, const Entry*>::first);
  std::vector<const Entry*> chunks(found.size());
  std::ranges::transform(found, chunks.begin(), &std::pair<float, const Entry*>::second);
  return chunks;
}

}  // namespace wold
