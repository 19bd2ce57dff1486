#pragma once

#include "client/mesh/chunk_lights.hpp"
#include "client/render/terrain_meshes.hpp"

namespace wold {

// The land as the renderer holds it: meshes, and the lamps, fog and sky light that came with them.
class Terrain {
 public:
  void set(ChunkPos position, const ChunkMesh& mesh, ChunkLights lights);

  const TerrainMeshes& meshes() const { return meshes_; }
  std::span<const Tuft> tufts(ChunkPos position) const;
  const std::unordered_map<ChunkPos, ChunkLights>& lights() const { return lights_; }

  // What a vertex holds in its light, for things that move: the share of lamplight, and the sky's level.
  glm::vec4 light_at(const LitSource& land, glm::dvec3 point) const;

 private:
  float sky_at(const LitSource& land, BlockPos at) const;

  TerrainMeshes meshes_;
  std::unordered_map<ChunkPos, std::vector<Tuft>> tufts_;
  std::unordered_map<ChunkPos, ChunkLights> lights_;
};

}  // namespace wold
