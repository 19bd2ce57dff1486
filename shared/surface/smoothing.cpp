#include "shared/surface/smoothing.hpp"

#include <algorithm>
#include <bit>
#include <glm/common.hpp>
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
  std::array<std::array<float, 3>, 256> table{};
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
  std::array<int16_t, kWindowBits + 1> table{};
  for (unsigned solid = 0; solid < table.size(); ++solid) {
    const auto is_set = [&](int bit) { return (solid >> bit & 1) != 0; };
    int top = kSmoothingReach;
    while (top < kWindow && is_set(top)) ++top;
    while (top > 0 && !is_set(top - 1)) --top;
    table[solid] = top == 0 || top == kWindow ? kNoFloor : top - kSmoothingReach;
  }
  return table;
}();

// The columns around a vertex count in opposite pairs. The rows are padded, so that the compiler uses whole vectors.
constexpr int kPairs = kWindow * kWindow / 2;
using PairRow = std::array<int16_t, 24>;

// From the near column of each pair to the far one, along x and along z.
constexpr auto kSpans = [] {
  std::array<PairRow, 2> spans{};
  for (int i = 0; i < kPairs; ++i) {
    spans[0][i] = kWindow - 1 - 2 * (i / kWindow);
    spans[1][i] = kWindow - 1 - 2 * (i % kWindow);
  }
  return spans;
}();

template <uint64_t Lattice::Column::*Layer>
unsigned corner_bits(const Lattice& lattice, const glm::ivec3& vertex) {
  const auto pair = [&](int x, int z) { return lattice.column(x, z).*Layer >> (vertex.y - 1) & 3; };
  return pair(vertex.x - 1, vertex.z - 1) | pair(vertex.x - 1, vertex.z) << 2 | pair(vertex.x, vertex.z - 1) << 4 |
         pair(vertex.x, vertex.z) << 6;
}

struct Floors {
  PairRow near;
  PairRow far;
};

Floors floors_around(const Lattice& lattice, const glm::ivec3& vertex) {
  const int low = vertex.y - kSmoothingReach;
  const uint64_t window = uint64_t{kWindowBits} << low;
  const auto floor_of = [&](const Lattice::Column& column) -> int16_t {
    return (column.built & window) != 0 ? kNoFloor : kFloorHeight[column.solid >> low & kWindowBits];
  };
  Floors floors{};
  floors.near.fill(kNoFloor);
  for (int x = 0; x < kSmoothingReach; ++x) {
    const Lattice::Column* near = &lattice.column(vertex.x - kSmoothingReach + x, vertex.z - kSmoothingReach);
    const Lattice::Column* far = &lattice.column(vertex.x + kSmoothingReach - 1 - x, vertex.z + kSmoothingReach - 1);
#pragma GCC unroll 6
    for (int z = 0; z < kWindow; ++z) {
      floors.near[x * kWindow + z] = floor_of(near[z]);
      floors.far[x * kWindow + z] = floor_of(far[-z]);
    }
  }
  return floors;
}

// The height at which a floor vertex lies on the plane through the floors around it. Leaving out a cliff or a wall
// does not tilt the plane, since its opposite goes with it. Where no plane that was rounded to whole blocks could have
// made these floors, as at a pit or a heap, the filtered height stays.
float relaxed_height(const Floors& floors, const glm::vec3& filtered) {
  // A pair counts if its mean is within 0.9 of the vertex. The shift makes dropping the fraction round down.
  const auto most = static_cast<int16_t>(static_cast<int>(2 * filtered.y + 9.8F) - 8);
  const auto least = static_cast<int16_t>(8 - static_cast<int>(9.8F - 2 * filtered.y));
  int16_t pairs = 0;
  int16_t heights = 0;
  int16_t rise_x = 0;
  int16_t rise_z = 0;
  int16_t run_x = 0;
  int16_t run_z = 0;
  for (size_t i = 0; i < floors.near.size(); ++i) {
    const int16_t both = floors.near[i] + floors.far[i];
    const int16_t counts = static_cast<int16_t>(both >= least) & static_cast<int16_t>(both <= most);
    const int16_t rise = counts * (floors.far[i] - floors.near[i]);
    pairs += counts;
    heights += counts * both;
    rise_x += rise * kSpans[0][i];
    rise_z += rise * kSpans[1][i];
    run_x += counts * kSpans[0][i] * kSpans[0][i];
    run_z += counts * kSpans[1][i] * kSpans[1][i];
  }
  if (pairs == 0) return filtered.y;
  const float level = 0.5F * heights / pairs;
  const glm::vec2 slope = glm::vec2(rise_x, rise_z) / glm::vec2(run_x, run_z);
  const float beyond_rounding = std::abs(level) - 0.5F * (1 + std::abs(slope.x) + std::abs(slope.y));
  const float trust = glm::clamp((pairs - 3) / 6.0F, 0.0F, 1.0F) * glm::clamp(1 - 4 * beyond_rounding, 0.0F, 1.0F);
  const float on_plane = glm::clamp(level + slope.x * filtered.x + slope.y * filtered.z, -0.8F, 0.8F);
  return filtered.y + (on_plane - filtered.y) * trust;
}

}  // namespace

Roughness::Roughness(const Lattice& lattice, int x, int z, const Smoothing& smoothing) {
  if (smoothing.roughness <= 0) return;
  const BlockPos origin = lattice.origin();
  lift = smoothing.roughness * simplex(0, (origin.x + x) / kRoughnessWavelength, (origin.z + z) / kRoughnessWavelength);
  for (int row = x - kSmoothingReach; row < x + kSmoothingReach; ++row) {
    const Lattice::Column* columns = &lattice.column(row, z - kSmoothingReach);
#pragma GCC unroll 6
    for (int i = 0; i < kWindow; ++i) water |= columns[i].water;
  }
}

glm::vec3 vertex_offset(const Lattice& lattice, glm::ivec3 vertex, const Smoothing& smoothing) {
  return vertex_offset(lattice, vertex, smoothing.strength, Roughness(lattice, vertex.x, vertex.z, smoothing));
}

glm::vec3 vertex_offset(const Lattice& lattice, const glm::ivec3& vertex, float strength, const Roughness& roughness) {
  if (strength == 0 || corner_bits<&Lattice::Column::built>(lattice, vertex) != 0) return glm::vec3(0);
  const unsigned solid = corner_bits<&Lattice::Column::solid>(lattice, vertex);
  const auto& move = kCornerFilter[solid];
  glm::vec3 offset = glm::vec3(move[0], move[1], move[2]) * strength;

  const unsigned below = solid & 0x55;
  const unsigned above = solid >> 1 & 0x55;
  const bool on_floor = below != above && (above & ~below) == 0;
  if (on_floor) offset.y = relaxed_height(floors_around(lattice, vertex), offset);
  if ((roughness.water >> (vertex.y - kSmoothingReach) & kWindowBits) == 0) offset.y += roughness.lift;
  return offset;
}

}  // namespace wold
