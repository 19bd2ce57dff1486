#pragma once

#include <memory>

#include "client/mesh/chunk_mesh.hpp"
#include "shared/light/lamp_field.hpp"
#include "shared/light/sky_field.hpp"

namespace wold {

struct FogSphere {
  static constexpr size_t kMostLamps = 4;

  BlockPos at;
  float radius;
  float sky;                // at its centre, from 0 to 1
  std::vector<Lamp> lamps;  // the strongest that shine on its centre
};

// What a chunk adds to the light of a scene.
struct ChunkLights {
  std::vector<Lamp> lamps;
  std::vector<FogSphere> fog;
  std::shared_ptr<const SkyField> sky;  // none for a chunk with nothing to draw
};

// Fills in the light of a chunk's vertices. A pure function, like the mesher.
ChunkLights light_chunk(const LitSource& land, ChunkPos position, ChunkMesh& mesh);

// Whether no opaque block stands between a lamp and a point.
bool shines_on(const BlockSource& land, const Lamp& lamp, glm::dvec3 point);

// The share of the lamps' light, by colour, that is not stopped by walls.
class LampShare {
 public:
  void add(glm::vec3 unhindered, float visibility) {
    possible_ += unhindered;
    arriving_ += unhindered * visibility;
  }
  glm::vec3 share() const { return arriving_ / glm::max(possible_, 1e-9F); }
  glm::vec3 arriving() const { return arriving_; }

 private:
  glm::vec3 possible_{0};
  glm::vec3 arriving_{0};
};

}  // namespace wold
