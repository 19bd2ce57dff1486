#pragma once

#include <array>
#include <cstdint>
#include <glm/ext/vector_uint3_sized.hpp>
#include <glm/geometric.hpp>
#include <vector>

#include "shared/voxel/position.hpp"

namespace wold {

// Positions are whole numbers of these, so that neighbouring chunks meet exactly.
inline constexpr int kUnitsPerBlock = 1024;
// A vertex can lie outside its chunk, so positions count from this many blocks before the chunk's origin.
inline constexpr int kPositionBias = 2;

// shaders/terrain.vert reads this layout.
struct MeshVertex {
  // In place of a block id: the surface is a blend of the natural blocks.
  static constexpr uint8_t kBlended = 0;

  std::array<uint16_t, 3> position{};
  uint8_t block = kBlended;
  uint8_t openness = 255;          // ambient occlusion; 255 is none
  uint32_t normal = 0;             // signed 10-10-10
  std::array<uint8_t, 4> blend{};  // a packed GroundBlend; on a card of leaves, its texture coordinates
  // The share of the lamps' red, green and blue that walls let through, and the sky's level.
  std::array<uint8_t, 4> light{};

  void set_position(glm::ivec3 units) {
    const glm::vec<3, uint16_t> biased(units + kPositionBias * kUnitsPerBlock);
    position = {biased.x, biased.y, biased.z};
  }
  void set_normal(glm::vec3 direction) {
    const glm::ivec3 scaled = glm::ivec3(glm::normalize(direction) * 511.0F + 512.5F) - 512;
    normal = (scaled.x & 1023) | (scaled.y & 1023) << 10 | (scaled.z & 1023) << 20;
  }
  // In blocks from the chunk's origin.
  glm::vec3 place() const {
    return glm::vec3(position[0], position[1], position[2]) / float{kUnitsPerBlock} - float{kPositionBias};
  }
  glm::vec3 direction() const {
    const auto field = [this](int shift) { return static_cast<int32_t>(normal << (22 - shift)) >> 22; };
    return glm::vec3(field(0), field(10), field(20)) / 511.0F;
  }
};
static_assert(sizeof(MeshVertex) == 20);

// A clump of tall grass. shaders/tuft.vert reads this layout.
struct Tuft {
  glm::vec3 place;  // from the chunk's origin
  uint32_t normal;  // these two are the ground's
  std::array<uint8_t, 4> light;
  uint8_t turf;    // the block that gives its colour
  uint8_t flower;  // a kind from 1, or 0 for none
  uint8_t size;
  uint8_t chance;
};
static_assert(sizeof(Tuft) == 24);

enum class MeshLayer { kOpaque, kCutOut, kWater, kGlass, kCount };
inline constexpr size_t kMeshLayers = static_cast<size_t>(MeshLayer::kCount);

struct ChunkMesh {
  std::vector<MeshVertex> vertices;
  std::array<std::vector<uint32_t>, kMeshLayers> indices;

  // For each vertex, the lattice vertex that it was moved from, where its light is read.
  std::vector<glm::u8vec3> corners;
  std::vector<Tuft> tufts;

  uint32_t add_vertex(const MeshVertex& vertex, glm::ivec3 corner) {
    vertices.push_back(vertex);
    corners.emplace_back(corner);
    return vertices.size() - 1;
  }
  void make_room(MeshLayer layer, size_t more_vertices, size_t more_quads);
  void add_quad(MeshLayer layer, const std::array<uint32_t, 4>& quad);
  // Of vertices that lie at or near their lattice vertices.
  void add_quad(MeshLayer layer, const std::array<MeshVertex, 4>& quad);
  const std::vector<uint32_t>& layer(MeshLayer which) const { return indices[static_cast<size_t>(which)]; }
};

}  // namespace wold
