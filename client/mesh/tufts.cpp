#include "client/mesh/tufts.hpp"

#include <glm/glm.hpp>

#include "client/mesh/ground_blend.hpp"
#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

constexpr int kKindsOfFlower = 4;

// The turf under a vertex, if grass grows tall there.
std::optional<Block> turf_at(const MeshVertex& vertex) {
  if (vertex.block != MeshVertex::kBlended || vertex.direction().y < 0.78F || vertex.light[3] < 128) return {};
  return GroundBlend::turf_of(vertex.blend);
}

}  // namespace

std::vector<Tuft> sow_tufts(const ChunkMesh& mesh, ChunkPos position) {
  std::vector<Tuft> tufts;
  const std::vector<uint32_t>& indices = mesh.layer(MeshLayer::kOpaque);
  for (size_t i = 0; i + 2 < indices.size(); i += 3) {
    const MeshVertex& a = mesh.vertices[indices[i]];
    const MeshVertex& b = mesh.vertices[indices[i + 1]];
    const MeshVertex& c = mesh.vertices[indices[i + 2]];
    const std::optional<Block> turf = turf_at(a);
    if (!turf || !turf_at(b) || !turf_at(c)) continue;

    // By the triangle's place on the lattice, so that an edit nearby does not reshuffle the meadow.
    glm::ivec3 key = 3 * position.origin();
    for (size_t corner = i; corner < i + 3; ++corner) key += glm::ivec3(mesh.corners[indices[corner]]);
    const uint32_t bits = hash_cell(key.y, key.x, key.z);
    const auto draw = [bits](int which) { return static_cast<float>(hash_cell(bits, which, 0) & 1023) / 1024; };
    const float lush = 0.5F + 0.5F * simplex(1, key.x / 40.0, key.z / 40.0);
    if (draw(0) > (*turf == Block::kGrass ? 0.3F + lush : 0.75F * lush)) continue;

    glm::vec2 share(draw(1), draw(2));
    if (share.x + share.y > 1) share = 1.0F - share;
    // Flowers grow in drifts, mostly of one kind.
    const float drift = simplex(2, key.x / 70.0, key.z / 70.0);
    const bool flowers = draw(3) < (*turf == Block::kGrass ? 0.03F + 0.6F * drift * drift : 0.025F);
    const int kind = (drift > 0 ? 0 : kKindsOfFlower / 2) + (draw(4) < 0.75F ? 0 : 1);
    tufts.push_back({.place = a.place() + share.x * (b.place() - a.place()) + share.y * (c.place() - a.place()),
                     .normal = a.normal,
                     .light = a.light,
                     .turf = static_cast<uint8_t>(*turf),
                     .flower = static_cast<uint8_t>(flowers ? 1 + kind : 0),
                     .size = static_cast<uint8_t>(100 + 100 * lush + 55 * draw(5)),
                     .chance = static_cast<uint8_t>(bits)});
  }
  return tufts;
}

}  // namespace wold
