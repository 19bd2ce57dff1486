#include "client/mesh/occlusion.hpp"

#include <cstring>
#include <glm/common.hpp>

namespace wold {
namespace {

constexpr int kWideReach = 3;

constexpr uint64_t kEachByte = 0x0101'0101'0101'0101;

// Byte i has the number of set bits up to bit i.
constexpr auto kRunningCounts = [] {
  std::array<uint64_t, 256> counts{};
  for (unsigned bits = 0; bits < counts.size(); ++bits) {
    for (int bit = 0; bit < 8; ++bit) counts[bits] += (bits >> bit & 1) * (kEachByte << 8 * bit);
  }
  return counts;
}();

// Gives each of 48 bytes the number of set bits under its own.
void count_under(uint64_t bits, uint8_t* counts) {
  static_assert(std::endian::native == std::endian::little);
  uint64_t word = 0;
#pragma GCC unroll 6
  for (int first = 0; first < 48; first += 8) {
    word = kRunningCounts[bits << 1 >> first & 255] + (word >> 56) * kEachByte;
    std::memcpy(counts + first, &word, sizeof(word));
  }
}

// How far an offset lifts a plane, in blocks along the axis that it faces most.
inline float rise_along(glm::vec3 normal, glm::vec3 offset) {
  const glm::vec3 size = glm::abs(normal);
  return glm::dot(offset, normal) / glm::max(glm::max(size.x, size.y), glm::max(size.z, 1e-6F));
}

uint8_t openness(float near_hidden, float wide_hidden) {
  const float open =
      (1 - 0.6F * glm::clamp(near_hidden, 0.0F, 1.0F)) * (1 - 0.5F * glm::clamp(wide_hidden, 0.0F, 1.0F));
  return static_cast<uint8_t>(255 * open);
}

}  // namespace

Occlusion::Occlusion(const Lattice& lattice) {
  for (int x = 1; x < kSide; ++x) {
    Column* row = &sums_[x * kSide];
    // Apart from the adding, which would otherwise wait for each column's stores.
    for (int z = 1; z < kSide; ++z) count_under(lattice.column(x - 1, z - 1).opaque, row[z].data());
    Column in_row{};
    for (int z = 1; z < kSide; ++z) {
      const Column own = row[z];
      Column sums = row[z - kSide];
#pragma GCC unroll 3
      for (size_t y = 0; y < sums.size(); ++y) sums[y] += in_row[y] += own[y];
      row[z] = sums;
    }
  }
}

inline float Occlusion::opaque_share(const glm::ivec3& low, const glm::ivec3& size) const {
  const Column* first = &sums_[low.x * kSide + low.z];
  const auto between_levels = [&](int x, int z) {
    return first[x * kSide + z][low.y + size.y] - first[x * kSide + z][low.y];
  };
  const uint8_t count =
      between_levels(size.x, size.z) - between_levels(size.x, 0) - between_levels(0, size.z) + between_levels(0, 0);
  return static_cast<float>(count) / (size.x * size.y * size.z);
}

// Towards the emptier side of the blocks within two.
glm::vec3 Occlusion::away_from_land(const glm::ivec3& vertex) const {
  const glm::ivec3 low = vertex - 2;
  return glm::vec3(opaque_share(low, {2, 4, 4}), opaque_share(low, {4, 2, 4}), opaque_share(low, {4, 4, 2})) -
         opaque_share(low, glm::ivec3(4));
}

uint8_t Occlusion::smooth_openness(const glm::ivec3& vertex, const glm::vec3& offset, const glm::vec3& normal) const {
  // Under open sky half of the box is ground. The box is centred on the lattice, not on the moved vertex, and
  // without allowing for that every step of a slope would cast a dark line.
  const float raised = rise_along(normal, offset);
  const float near = opaque_share(vertex - 2, glm::ivec3(4));
  const float wide = opaque_share(vertex - kWideReach, glm::ivec3(2 * kWideReach));
  // Only built blocks make a sharp crease, and they pin the vertex.
  const float crease = offset == glm::vec3(0) ? 2 * opaque_share(vertex - 1, glm::ivec3(2)) - 1 : 0;
  // In a dug hollow the vertex's own normal leans and would explain the hollow away; that of the land around does not.
  const float step = raised > 0.3F ? std::min(raised, rise_along(away_from_land(vertex), offset)) : raised;
  const float hollow = glm::min(4 * (2 * near - 1 - step / 2 - 0.12F), 0.8F);
  return openness(0.85F * glm::max(crease, hollow), 2 * wide - 1 - raised / kWideReach - 0.05F);
}

uint8_t Occlusion::square_openness(glm::ivec3 vertex, glm::ivec3 normal) const {
  const auto hidden = [&](int reach) {
    return opaque_share(vertex + (glm::max(normal, 0) - 1) * reach, (2 - glm::abs(normal)) * reach);
  };
  return openness(hidden(1), hidden(kWideReach));
}

}  // namespace wold
