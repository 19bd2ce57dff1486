#include "client/mesh/water_mesher.hpp"

namespace wold {
namespace {

constexpr int kSpan = kChunkSize + 2 * kMeshMargin;

using Layer = std::array<std::array<uint64_t, kSpan>, kSpan>;

uint64_t air_in(const Lattice::Column& column) {
  return ~(column.solid | column.water | column.flowing);
}

uint64_t open_tops(const Lattice::Column& column) {
  // A stream that runs out over a lake is too thin to hide it.
  return column.water & ~(column.solid | column.water) >> 1;
}

// Smoothing lowers a shore below the waterline for a few blocks inland. The water's surface is carried that far
// into the ground, so that it always ends under the land and never in the air.
Layer surface_with_shores(const Lattice& lattice) {
  Layer surface{};
  uint64_t anywhere = 0;
  for (int x = 0; x < kSpan; ++x) {
    for (int z = 0; z < kSpan; ++z) anywhere |= surface[x][z] = open_tops(lattice.column(x, z));
  }
  for (int round = 1; anywhere != 0 && round <= kSmoothingReach; ++round) {
    const Layer before = surface;
    for (int x = round; x < kSpan - round; ++x) {
      for (int z = round; z < kSpan - round; ++z) {
        uint64_t wet = 0;
        uint64_t air = 0;
        for (int row = x - 1; row <= x + 1; ++row) wet |= before[row][z - 1] | before[row][z] | before[row][z + 1];
        if ((wet & ~before[x][z]) == 0) continue;
        BlockBox{{x - 1, 0, z - 1}, {x + 1, 0, z + 1}}.for_each_block(
            [&](glm::ivec3 near) { air |= air_in(lattice.column(near.x, near.z)); });
        // Beside a hollow, it would come out on the far side of the bank.
        const Lattice::Column& column = lattice.column(x, z);
        surface[x][z] |= wet & ((column.solid & ~column.built) | column.water) & (round == 1 ? ~uint64_t{0} : ~air);
      }
    }
  }
  return surface;
}

void add_faces(ChunkMesh& mesh, int x, int z, uint64_t levels, uint64_t lowered, const Face& face) {
  for (levels &= kChunkBits; levels != 0; levels &= levels - 1) {
    const glm::ivec3 at(x, std::countr_zero(levels), z);
    const int drop = (lowered >> at.y & 1) != 0 ? static_cast<int>(kWaterDrop * kUnitsPerBlock) : 0;
    MeshVertex vertex{.block = static_cast<uint8_t>(Block::kWater)};
    vertex.set_normal(face.normal);
    std::array<MeshVertex, 4> corners{vertex, vertex, vertex, vertex};
    for (size_t i = 0; i < corners.size(); ++i) {
      const glm::ivec3 corner = face.corners[i];
      corners[i].set_position((at + corner - kMeshMargin) * kUnitsPerBlock - glm::ivec3(0, corner.y * drop, 0));
    }
    mesh.add_quad(MeshLayer::kWater, corners);
  }
}

}  // namespace

void mesh_water(const Lattice& lattice, ChunkMesh& mesh) {
  const Layer surface = surface_with_shores(lattice);
  for (int x = kMeshMargin; x < kMeshMargin + kChunkSize; ++x) {
    for (int z = kMeshMargin; z < kMeshMargin + kChunkSize; ++z) {
      const uint64_t water = lattice.column(x, z).water;
      if (((water | surface[x][z]) & kChunkBits) == 0) continue;
      for (const Face& face : kFaces) {
        const uint64_t air = air_in(lattice.column(x + face.normal.x, z + face.normal.z));
        const uint64_t levels = face.normal.y > 0 ? surface[x][z] : water & air << -face.normal.y;
        add_faces(mesh, x, z, levels, surface[x][z], face);
      }
    }
  }
}

}  // namespace wold
