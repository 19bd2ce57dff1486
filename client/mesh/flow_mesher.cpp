#include "client/mesh/flow_mesher.hpp"

#include <glm/geometric.hpp>

#include "client/mesh/water_mesher.hpp"
#include "shared/content/water.hpp"

namespace wold {
namespace {

constexpr BlockPos kUp(0, 1, 0);
// Smoothing lowers the ground at an edge, so a stream's rim and sides end this far under their block.
constexpr float kTuck = 0.4F;
// Shares of the fastest that shaders/water.frag draws.
constexpr float kRunningSpeed = 0.35F;

// Of the surface at the low x and z corner of a block, over the block's floor. All four blocks around agree on it.
float corner_height(BlockReader& blocks, BlockPos corner) {
  float height = 0;
  int level_sum = 0;
  int wet = 0;
  int dry = 0;
  bool over_water = false;
  BlockBox{corner - BlockPos(1, 0, 1), corner}.for_each_block([&](BlockPos at) {
    const Block block = blocks.get(at);
    if (!is_water(block)) {
      dry += is_solid(block) ? 0 : 1;
      return;
    }
    ++wet;
    over_water = over_water || is_water(blocks.get(at - kUp));
    level_sum += water_level(block);
    if (block == Block::kWater) height = std::max(height, 1 - static_cast<float>(kWaterDrop));
    if (is_water(blocks.get(at + kUp))) height = 1;
  });
  if (height > 0) return height;
  const float mean = 0.18F + 0.08F * level_sum / wet;
  if (dry == 0) return mean;
  return over_water ? 0 : -0.08F * dry;
}

void add_face(ChunkMesh& mesh, glm::ivec3 in_chunk, const std::array<glm::vec3, 4>& corners, glm::vec3 velocity) {
  const glm::vec3 normal = glm::cross(corners[2] - corners[0], corners[3] - corners[1]);
  if (glm::dot(normal, normal) < 1e-8F) return;
  std::array<uint32_t, 4> quad{};
  for (size_t i = 0; i < corners.size(); ++i) {
    MeshVertex vertex{.block = static_cast<uint8_t>(Block::kWater)};
    vertex.set_position(in_chunk * kUnitsPerBlock + glm::ivec3(glm::round(corners[i] * float{kUnitsPerBlock})));
    // Leaning towards the sky hides the facets.
    vertex.set_normal(glm::normalize(normal) + glm::vec3(0, 0.6F, 0));
    const glm::ivec3 packed = glm::round(velocity * 127.0F + 128.0F);
    vertex.blend = {static_cast<uint8_t>(packed.x), static_cast<uint8_t>(packed.y), static_cast<uint8_t>(packed.z),
                    255};
    quad[i] = mesh.add_vertex(vertex, in_chunk + glm::ivec3(corners[i].x, corners[i].y > 0.5F, corners[i].z));
  }
  mesh.add_quad(MeshLayer::kWater, quad);
}

void add_block(BlockReader& blocks, BlockPos at, glm::ivec3 in_chunk, ChunkMesh& mesh) {
  const auto height = [&](int x, int z) { return corner_height(blocks, at + BlockPos(x, 0, z)); };
  const std::array<std::array<float, 2>, 2> heights{{{height(0, 0), height(0, 1)}, {height(1, 0), height(1, 1)}}};
  const glm::vec3 downhill(heights[0][0] + heights[0][1] - heights[1][0] - heights[1][1], 0,
                           heights[0][0] + heights[1][0] - heights[0][1] - heights[1][1]);
  const Block below = blocks.get(at - kUp);

  for (const Face& face : kFaces) {
    const Block beside = blocks.get(at + face.normal);
    const bool is_top = face.normal.y > 0;
    if (is_water(beside) || (!is_top && is_solid(beside))) continue;
    std::array<glm::vec3, 4> corners{};
    for (size_t i = 0; i < corners.size(); ++i) {
      const glm::ivec3 corner = face.corners[i];
      const float top = heights[corner.x][corner.z];
      const float foot = kind_of(below).shape == Shape::kNatural ? -kTuck : 0;
      corners[i] = {corner.x, corner.y > 0 ? top : std::min(foot, top), corner.z};
    }
    const float steepness = glm::length(downhill);
    const glm::vec3 along = downhill * (std::min(kRunningSpeed + 0.3F * steepness, 1.0F) / std::max(steepness, 0.01F));
    add_face(mesh, in_chunk, corners, is_top ? along : glm::vec3(0, -1, 0));
  }
}

}  // namespace

void mesh_flows(const BlockSource& land, ChunkPos position, ChunkMesh& mesh) {
  BlockReader blocks(land);
  for_each_block_that(land, box_of(position), is_flowing,
                      [&](BlockPos at, Block /*flow*/) { add_block(blocks, at, at - position.origin(), mesh); });
}

}  // namespace wold
