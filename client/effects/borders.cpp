#include "client/effects/borders.hpp"

#include <glm/geometric.hpp>

namespace wold {

std::vector<Border> borders_near(const ClaimMap& claims, glm::dvec2 place, double range) {
  std::vector<Border> borders;
  for (const auto& [stack, claim] : claims.all()) {
    const glm::ivec2 corner = glm::ivec2(stack.x, stack.z) * kChunkSize;
    if (glm::distance(place, glm::clamp(place, glm::dvec2(corner), glm::dvec2(corner + kChunkSize))) > range) continue;
    for (const glm::ivec2 side : {glm::ivec2(-1, 0), glm::ivec2(1, 0), glm::ivec2(0, -1), glm::ivec2(0, 1)}) {
      const msg::Claim* beyond = claims.at((stack + glm::ivec3(side.x, 0, side.y)).origin());
      // Between two owners, the one that keeps the player out is shown.
      if (beyond != nullptr && (beyond->owner == claim.owner || (claim.may_build && !beyond->may_build))) continue;
      borders.push_back({corner + glm::max(side, 0) * kChunkSize, side.x == 0, claim.may_build});
    }
  }
  return borders;
}

}  // namespace wold
