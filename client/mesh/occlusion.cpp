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

uint8_t openness(float near_hidden, float wide_hidden) {
  const float open =
      (1 - 0.6F * std::clamp(near_hidden, 0.0F, 1.0F)) * (1 - 0.5F * std::clamp(wide_hidden, 0.0F, 1.0F));
  return static_cast<uint8_t>(255 * open);
}

}  // namespace

uint8_t smooth_openness(const Lattice& lattice, glm::ivec3 vertex, glm::vec3 offset, glm::vec3 normal) {
  // Under open sky half of the box is ground. The box is centred on the lattice, not on the moved vertex, and
  // without allowing for that every step of a slope would cast a dark line.
  const glm::vec3 size = glm::abs(normal);
  const float raised = glm::dot(offset, normal) / std::max({size.x, size.y, size.z});
  const auto hidden = [&](int reach) { return 2 * opaque_share(lattice, around(vertex, reach)) - 1 - raised / reach; };
  // Only built blocks make a sharp crease, and they pin the vertex. A dug hollow shows at the next size up.
  return openness(std::max(offset == glm::vec3(0) ? hidden(1) : 0, std::min(3 * (hidden(2) - 0.1F), 0.65F)) * 0.85F,
                  hidden(kWideReach) - 0.05F);
}

uint8_t square_openness(const Lattice& lattice, glm::ivec3 vertex, glm::ivec3 normal) {
  const auto hidden = [&](int reach) {
    const BlockBox box = around(vertex, reach);
    return opaque_share(lattice, {box.low + glm::max(normal, 0) * reach, box.high + glm::min(normal, 0) * reach});
  };
  return openness(hidden(1), hidden(kWideReach));
}

}  // namespace wold
