#include "shared/surface/drawn_surface.hpp"

#include <glm/geometric.hpp>

namespace wold {

DrawnSurface::DrawnSurface(const BlockSource& land, const BlockBox& box, const Smoothing& smoothing) {
  const Lattice lattice(land, box.grown(kSmoothingReach));
  origin_ = lattice.origin();
  BlockBox{box.low - lattice.origin(), box.high - lattice.origin()}.for_each_block([&](glm::ivec3 block) {
    if (!lattice.solid(block)) return;
    for (const Face& face : kFaces) {
      if (lattice.solid(block + face.normal)) continue;
      std::array<glm::vec3, 4> corners{};
      for (size_t i = 0; i < corners.size(); ++i) {
        const glm::ivec3 vertex = block + face.corners[i];
        corners[i] = glm::vec3(vertex) + vertex_offset(lattice, vertex, smoothing);
      }
      const auto& order = split_quad(corners);
      triangles_.push_back({corners[order[0]], corners[order[1]], corners[order[2]]});
      triangles_.push_back({corners[order[3]], corners[order[4]], corners[order[5]]});
    }
  });
}

std::optional<double> DrawnSurface::distance(glm::dvec3 from, glm::vec3 direction, double limit) const {
  // Rays along the grid run exactly through shared edges, and must not slip between two triangles.
  constexpr float kEdgeSlack = 1e-4F;
  const glm::vec3 start(from - origin_);
  std::optional<double> nearest;
  for (const auto& [a, b, c] : triangles_) {
    const glm::vec3 normal = glm::cross(b - a, c - a);
    const float facing = -glm::dot(normal, direction);
    if (facing < 1e-6F) continue;
    const glm::vec3 swept = glm::cross(start - a, direction);
    const float u = glm::dot(c - a, swept) / facing;
    const float v = -glm::dot(b - a, swept) / facing;
    const double along = glm::dot(start - a, normal) / facing;
    const bool inside = u >= -kEdgeSlack && v >= -kEdgeSlack && u + v <= 1 + kEdgeSlack;
    if (inside && along >= 0 && along <= nearest.value_or(limit)) nearest = along;
  }
  return nearest;
}

}  // namespace wold
