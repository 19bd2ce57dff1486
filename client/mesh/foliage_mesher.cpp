#include "client/mesh/foliage_mesher.hpp"

#include <glm/geometric.hpp>

#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

constexpr float kCardRadius = 0.92F;

// Repeats with the shaders' patterns, so a bush looks the same at the world's edge.
glm::vec3 scatter(BlockPos at, uint32_t which) {
  const BlockPos wrapped = at & 1023;
  const uint32_t bits = hash_cell(hash_cell(which, wrapped.x, wrapped.y), wrapped.z, 0);
  return glm::vec3(bits & 255, bits >> 8 & 255, bits >> 16 & 255) / 127.5F - 1.0F;
}

// A crown is shaded as one round mass: its normals point away from the leaves around, and its inside is darker.
MeshVertex shaded(const Lattice& lattice, glm::ivec3 corner) {
  // Of four blocks in a column: how many are there, and the sum of their heights from the middle, in halves.
  static constexpr std::array kCounts{0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
  static constexpr std::array kHeights{0, -3, -1, -4, 1, -2, 0, -3, 3, 0, 2, -1, 4, 1, 3, 0};
  glm::ivec3 halves(0);
  int crowded = 0;
  for (int x = -2; x < 2; ++x) {
#pragma GCC unroll 4
    for (int z = -2; z < 2; ++z) {
      const Lattice::Column& column = lattice.column(corner.x + x, corner.z + z);
      const size_t bits = (column.solid | column.foliage) >> (corner.y - 2) & 15;
      halves += glm::ivec3(kCounts[bits] * (2 * x + 1), kHeights[bits], kCounts[bits] * (2 * z + 1));
      crowded += kCounts[bits];
    }
  }
  MeshVertex vertex{.openness = static_cast<uint8_t>(255 - 2 * crowded)};
  vertex.set_normal(glm::vec3(0, 6, 0) - 0.5F * glm::vec3(halves) + glm::vec3(0.01F));
  return vertex;
}

void add_cards(const Lattice& lattice, BlockPos at, Block block, ChunkMesh& mesh) {
  const BlockPos origin = lattice.origin() + kMeshMargin;
  const glm::vec3 first = glm::normalize(scatter(at, 1));
  const glm::vec3 second = glm::normalize(glm::cross(first, scatter(at, 2)) + 1e-4F);
  const std::array<glm::vec3, 3> axes{first, second, glm::cross(first, second)};
  const glm::vec3 centre = glm::vec3(at - origin) + 0.5F + 0.15F * scatter(at, 3);
  for (size_t card = 0; card < axes.size(); ++card) {
    std::array<uint32_t, 4> corners{};
    for (size_t i = 0; i < corners.size(); ++i) {
      const glm::ivec3 uv = kFaces[4].corners[i];
      const glm::vec3 out = axes[card] * (2.0F * uv.x - 1) + axes[(card + 1) % 3] * (2.0F * uv.y - 1);
      const glm::ivec3 corner = at - origin + glm::ivec3(glm::step(0.0F, out));
      MeshVertex vertex = shaded(lattice, corner + kMeshMargin);
      vertex.block = static_cast<uint8_t>(block);
      vertex.set_position((centre + out * kCardRadius) * float{kUnitsPerBlock});
      vertex.blend = {static_cast<uint8_t>(255 * uv.x), static_cast<uint8_t>(255 * uv.y)};
      corners[i] = mesh.add_vertex(vertex, corner);
    }
    mesh.add_quad(MeshLayer::kCutOut, corners);
  }
}

}  // namespace

void mesh_foliage(const BlockSource& land, const Lattice& lattice, ChunkMesh& mesh) {
  BlockReader blocks(land);
  const auto filled = [&](int x, int z) { return lattice.column(x, z).foliage | lattice.column(x, z).opaque; };
  for (int x = kMeshMargin; x < kMeshMargin + kChunkSize; ++x) {
    for (int z = kMeshMargin; z < kMeshMargin + kChunkSize; ++z) {
      uint64_t leaves = lattice.column(x, z).foliage & kChunkBits;
      if (leaves == 0) continue;
      leaves &= ~(filled(x - 1, z) & filled(x + 1, z) & filled(x, z - 1) & filled(x, z + 1) & filled(x, z) << 1 &
                  filled(x, z) >> 1);
      for (; leaves != 0; leaves &= leaves - 1) {
        const BlockPos at = lattice.origin() + glm::ivec3(x, std::countr_zero(leaves), z);
        add_cards(lattice, at, blocks.get(at), mesh);
      }
    }
  }
}

}  // namespace wold
