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
void shade(BlockReader& blocks, BlockPos corner, MeshVertex& vertex) {
  glm::vec3 outward(0, 6, 0);
  int crowded = 0;
  BlockBox{corner - 2, corner + 1}.for_each_block([&](BlockPos at) {
    if (!is_solid(blocks.get(at))) return;
    outward -= glm::vec3(at - corner) + 0.5F;
    ++crowded;
  });
  vertex.set_normal(outward + glm::vec3(0.01F));
  vertex.openness = 255 - 2 * crowded;
}

void add_cards(BlockReader& blocks, BlockPos at, BlockPos origin, Block block, ChunkMesh& mesh) {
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
      MeshVertex vertex{.block = static_cast<uint8_t>(block)};
      vertex.set_position((centre + out * kCardRadius) * float{kUnitsPerBlock});
      vertex.blend = {static_cast<uint8_t>(255 * uv.x), static_cast<uint8_t>(255 * uv.y)};
      shade(blocks, origin + corner, vertex);
      corners[i] = mesh.add_vertex(vertex, corner);
    }
    mesh.add_quad(MeshLayer::kCutOut, corners);
  }
}

}  // namespace

void mesh_foliage(const BlockSource& land, ChunkPos position, ChunkMesh& mesh) {
  BlockReader blocks(land);
  const auto is_foliage = [](Block block) { return kind_of(block).shape == Shape::kFoliage; };
  for_each_block_that(land, box_of(position), is_foliage, [&](BlockPos at, Block block) {
    const auto open = [&](const Face& face) {
      const Block beside = blocks.get(at + face.normal);
      return !is_foliage(beside) && !kind_of(beside).opaque;
    };
    if (std::ranges::any_of(kFaces, open)) add_cards(blocks, at, position.origin(), block, mesh);
  });
}

}  // namespace wold
