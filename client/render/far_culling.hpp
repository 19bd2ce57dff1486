#pragma once

#include "client/render/view.hpp"

namespace wold {

struct PatchInSight {
  const Horizon::Patch* patch;
  glm::vec3 origin;  // from the camera
  float distance;
  int thinning;
  TileShape::Parts parts;
};

// What may be seen of the horizon, nearest first: in the frustum, and not behind nearer far land.
std::vector<PatchInSight> patches_in_sight(const Scene& scene, const View& view);

}  // namespace wold
