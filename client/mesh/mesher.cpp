#include "client/mesh/mesher.hpp"

#include "client/mesh/flow_mesher.hpp"
#include "client/mesh/foliage_mesher.hpp"
#include "client/mesh/solid_mesher.hpp"
#include "client/mesh/water_mesher.hpp"

namespace wold {
namespace {

// Most chunks are all air, or deep inside rock or sea.
bool has_no_surface(const BlockSource& land, ChunkPos position) {
  const auto all_are = [&](ChunkPos at, auto holds) {
    const Chunk* chunk = land.find_chunk(at);
    return chunk == nullptr || std::ranges::all_of(chunk->palette(), holds);
  };
  if (all_are(position, [](Block block) { return block == Block::kAir; })) return true;
  const auto opaque = [](Block block) { return kind_of(block).opaque; };
  return all_are(position, opaque) &&
         std::ranges::all_of(kFaces, [&](const Face& face) { return all_are(position + face.normal, opaque); });
}

}  // namespace

ChunkMesh mesh_chunk(const BlockSource& land, ChunkPos position, const MeshStyle& style) {
  ChunkMesh mesh;
  if (has_no_surface(land, position)) return mesh;
  const Lattice lattice(land, box_of(position).grown(kMeshMargin));
  mesh_solids(land, lattice, style, mesh);
  mesh_water(lattice, mesh);
  mesh_flows(land, position, mesh);
  mesh_foliage(land, lattice, mesh);
  return mesh;
}

}  // namespace wold
