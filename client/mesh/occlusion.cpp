#include "client/mesh/occlusion.hpp"

#include <glm/geometric.hpp>

namespace wold {
namespace {

constexpr int kWideReach = 3;

constexpr auto kBitCounts = [] {
  std::array<uint8_t, 1 << (2 * kWideReach)> counts{};
  for (unsigned bits = 0; bits < counts.size(); ++bits) counts[bits] = std::popcount(bits);
  return counts;
}();

float opaque_share(const Lattice& lattice, const BlockBox& box) {
  const glm::ivec3 size = box.high - box.low + 1;
  int count = 0;
  for (int x = box.low.x; x <= box.high.x; ++x) {
    for (int z = box.low.z; z <= box.high.z; ++z) {
      count += kBitCounts[lattice.column(x, z).opaque >> box.low.y & ((1U << size.y) - 1)];
    }
  }
  return static_cast<float>(count) / (size.x * size.y * size.z);
}

BlockBox around(glm::ivec3 vertex, int reach) {
  return {vertex - reach, vertex + (reach - 1)};
}

// Towards the emptier side of the blocks within two.
glm::vec3 away_from_land(const Lattice& lattice, glm::ivec3 vertex) {
  const BlockBox box = around(vertex, 2);
  const float whole = opaque_share(lattice, box);
  glm::vec3 away(0);
  for (int axis = 0; axis < 3; ++axis) {
    BlockBox low_half = box;
    low_half.high[axis] -= 2;
    away[axis] = opaque_share(lattice, low_half) - whole;
  }
  return away;
}

// How far an offset lifts a plane, in blocks along the axis that it faces most.
float rise_along(glm::vec3 normal, glm::vec3 offset) {
  const glm::vec3 size = glm::abs(normal);
  return glm::dot(offset, normal) / std::max({size.x, size.y, size.z, 1e-6F});
}

uint8_t openness(float near_hidden, float wide_hidden) {
  const float open =
      (1 - 0.6F * std::clamp(near_hidden, 0.0F, 1.0F)) * (1 - 0.5F * std::clamp(wide_hidden, 0.0F, 1.0F));
  return static_cast<uint8_t>(255 * open);
}

}  // namespace

uint8_t smooth_openness(const Lattice& lattice, glm::ivec3 vertex, glm::vec3 offset, glm::vec3 normal) {
  // Under open sky half of the box is ground. The box is centred on the lattice, not on the moved vertex, and
  // without allowing for that every step of a slope would cast a dark line.
  const float raised = rise_along(normal, offset);
  const auto hidden = [&](int reach, float allowed) {
    return 2 * opaque_share(lattice, around(vertex, reach)) - 1 - allowed / reach;
  };
  // Only built blocks make a sharp crease, and they pin the vertex.
  const float crease = offset == glm::vec3(0) ? hidden(1, 0) : 0;
  // In a dug hollow the vertex's own normal leans and would explain the hollow away; that of the land around does not.
  const float step = raised > 0.3F ? std::min(raised, rise_along(away_from_land(lattice, vertex), offset)) : raised;
  const float hollow = std::min(4 * (hidden(2, step) - 0.12F), 0.8F);
  return openness(0.85F * std::max(crease, hollow), hidden(kWideReach, raised) - 0.05F);
}

uint8_t square_openness(const Lattice& lattice, glm::ivec3 vertex, glm::ivec3 normal) {
  const auto hidden = [&](int reach) {
    const BlockBox box = around(vertex, reach);
    return opaque_share(lattice, {box.low + glm::max(normal, 0) * reach, box.high + glm::min(normal, 0) * reach});
  };
  return openness(hidden(1), hidden(kWideReach));
}

}  // namespace wold
