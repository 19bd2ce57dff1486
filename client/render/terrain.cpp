#include "client/render/terrain.hpp"

#include <glm/geometric.hpp>

namespace wold {

void Terrain::set(ChunkPos position, const ChunkMesh& mesh, ChunkLights lights) {
  meshes_.set(position, mesh);
  tufts_.erase(position);
  if (!mesh.tufts.empty()) tufts_[position] = mesh.tufts;
  if (lights.sky) {
    lights_[position] = std::move(lights);
  } else {
    lights_.erase(position);
  }
}

std::span<const Tuft> Terrain::tufts(ChunkPos position) const {
  const auto found = tufts_.find(position);
  return found != tufts_.end() ? found->second : std::span<const Tuft>();
}

glm::vec4 Terrain::light_at(const LitSource& land, glm::dvec3 point) const {
  // Between the open blocks around, so that it changes smoothly along a walk.
  BlockReader blocks(land);
  const BlockPos low = block_at(point - 0.5);
  float sky = 0;
  float total = 1e-6F;
  BlockBox{low, low + 1}.for_each_block([&](BlockPos at) {
    if (kind_of(blocks.get(at)).opaque) return;
    const glm::vec3 near = 1.0 - glm::abs(glm::dvec3(at) + 0.5 - point);
    sky += near.x * near.y * near.z * sky_at(land, at);
    total += near.x * near.y * near.z;
  });

  // Among many lamps, a few give the share well enough.
  int rays_left = 24;
  LampShare lamps;
  BlockBox{low, low}.grown(kLightMargin).for_each_chunk([&](ChunkPos position) {
    const auto found = lights_.find(position);
    if (found == lights_.end()) return;
    for (const Lamp& lamp : found->second.lamps) {
      const auto distance = static_cast<float>(glm::distance(lamp.centre(), point));
      if (distance < lamp.radius() && rays_left-- > 0) {
        lamps.add(lamp.irradiance(distance * distance), shines_on(land, lamp, point) ? 1 : 0);
      }
    }
  });
  return {lamps.share(), sky / total};
}

float Terrain::sky_at(const LitSource& land, BlockPos at) const {
  const auto found = lights_.find(chunk_of(at));
  if (found == lights_.end()) return at.y >= land.sky_starts_at(at) ? 1 : 0;
  return static_cast<float>(found->second.sky->level(at - found->first.origin() + kLightMargin)) / kFullSkyLight;
}

}  // namespace wold
