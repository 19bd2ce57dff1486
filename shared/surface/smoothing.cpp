#include "shared/surface/smoothing.hpp"

#include <algorithm>
#include <bit>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

constexpr double kRoughnessWavelength = 4;
constexpr int kWindow = 2 * kSmoothingReach;
constexpr unsigned kWindowBits = (1U << kWindow) - 1;
constexpr int kNoFloor = 100;

// (S - 4) · sign(L - H) on each axis. Bit 4x + 2z + y of the index is the block on those sides of the vertex.
constexpr auto kCornerFilter = [] {
  constexpr std::array<unsigned, 3> kHighSide{0xF0, 0xAA, 0xCC};
  std::array<std::array<int, 3>, 256> table{};
  for (unsigned solid = 0; solid < table.size(); ++solid) {
    for (int axis = 0; axis < 3; ++axis) {
      const int excess = std::popcount(solid & ~kHighSide[axis]) - std::popcount(solid & kHighSide[axis]);
      table[solid][axis] = (std::popcount(solid) - 4) * std::clamp(excess, -1, 1);
    }
  }
  return table;
}();

// For the six blocks of a column around a vertex's level: where its floor lies, from -2 to 2 above the vertex.
constexpr auto kFloorHeight = [] {
  std::array<int, kWindowBits + 1> table{};
  for (unsigned solid = 0; solid < table.size(); ++solid) {
    const auto is_set = [&](int bit) { return (solid >> bit & 1) != 0; };
    int top = kSmoothingReach;
    while (top < kWindow && is_set(top)) ++top;
    while (top > 0 && !is_set(top - 1)) --top;
    table[solid] = top == 0 || top == kWindow ? kNoFloor : top - kSmoothingReach;
  }
  return table;
}();

unsigned corner_bits(const Lattice& lattice, glm::ivec3 vertex, uint64_t Lattice::Column::*layer) {
  const auto pair = [&](int x, int z) { return lattice.column(x, z).*layer >> (vertex.y - 1) & 3; };
  return pair(vertex.x - 1, vertex.z - 1) | pair(vertex.x - 1, vertex.z) << 2 | pair(vertex.x, vertex.z - 1) << 4 |
         pair(vertex.x, vertex.z) << 6;
}

struct Surroundings {
  std::array<int, kWindow * kWindow> floors{};
  bool has_water = false;
};

Surroundings look_around(const Lattice& lattice, glm::ivec3 vertex) {
  const glm::ivec3 low = vertex - kSmoothingReach;
  Surroundings around;
  uint64_t water = 0;
  for (int x = 0; x < kWindow; ++x) {
    for (int z = 0; z < kWindow; ++z) {
      const Lattice::Column& column = lattice.column(low.x + x, low.z + z);
      const bool built = (column.built >> low.y & kWindowBits) != 0;
      around.floors[x * kWindow + z] = built ? kNoFloor : kFloorHeight[column.solid >> low.y & kWindowBits];
      water |= column.water;
    }
  }
  around.has_water = (water >> low.y & kWindowBits) != 0;
  return around;
}

// The height at which a floor vertex lies on the plane through the floors around it. Columns count in opposite
// pairs, so that leaving out a cliff or a wall does not tilt the plane. Where no plane that was rounded to whole
// blocks could have made these floors, as at a pit or a heap, the filtered height stays.
float relaxed_height(const Surroundings& around, glm::vec3 filtered) {
  constexpr int kPairs = kWindow * kWindow / 2;
  int pairs = 0;
  float level = 0;
  glm::vec2 rise(0);
  glm::vec2 run(0);
  for (int i = 0; i < kPairs; ++i) {
    const int near = around.floors[i];
    const int far = around.floors[2 * kPairs - 1 - i];
    const float middle = 0.5F * (near + far);
    if (std::abs(middle - filtered.y) > 0.9F) continue;
    const glm::vec2 span(kWindow - 1 - 2 * (i / kWindow), kWindow - 1 - 2 * (i % kWindow));
    ++pairs;
    level += middle;
    rise += span * static_cast<float>(far - near);
    run += span * span;
  }
  if (pairs == 0) return filtered.y;
  level /= pairs;
  const glm::vec2 slope = rise / run;
  const float beyond_rounding = std::abs(level) - 0.5F * (1 + std::abs(slope.x) + std::abs(slope.y));
  const float trust = std::clamp((pairs - 3) / 6.0F, 0.0F, 1.0F) * std::clamp(1 - 4 * beyond_rounding, 0.0F, 1.0F);
  const float on_plane = std::clamp(level + slope.x * filtered.x + slope.y * filtered.z, -0.8F, 0.8F);
  return filtered.y + (on_plane - filtered.y) * trust;
}

}  // namespace

glm::vec3 vertex_offset(const Lattice& lattice, glm::ivec3 vertex, const Smoothing& smoothing) {
  if (smoothing.strength == 0 || corner_bits(lattice, vertex, &Lattice::Column::built) != 0) return glm::vec3(0);
  const unsigned solid = corner_bits(lattice, vertex, &Lattice::Column::solid);
  const auto& move = kCornerFilter[solid];
  glm::vec3 offset = glm::vec3(move[0], move[1], move[2]) * smoothing.strength;

  const Surroundings around = look_around(lattice, vertex);
  const unsigned below = solid & 0x55;
  const unsigned above = solid >> 1 & 0x55;
  const bool on_floor = below != above && (above & ~below) == 0;
  if (on_floor) offset.y = relaxed_height(around, offset);

  if (!around.has_water && smoothing.roughness > 0) {
    const BlockPos at = lattice.origin() + vertex;
    offset.y += smoothing.roughness * simplex(0, at.x / kRoughnessWavelength, at.z / kRoughnessWavelength);
  }
  return offset;
}

const std::array<int, 6>& split_quad(const std::array<glm::vec3, 4>& corners) {
  static constexpr std::array kEven{0, 1, 2, 0, 2, 3};
  static constexpr std::array kOdd{1, 2, 3, 1, 3, 0};
  // The margin settles ties the same way wherever the corners are measured from.
  return glm::distance(corners[0], corners[2]) <= glm::distance(corners[1], corners[3]) + 0.01F ? kEven : kOdd;
}

}  // namespace wold
