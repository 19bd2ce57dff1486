#include "client/mesh/mesh_parts.hpp"

#include <algorithm>
#include <span>

namespace wold {
namespace {

// Smaller parts are culled more closely, but each is a draw.
constexpr int kCellsAcross = 2;
constexpr int kGroups = 2 * kCellsAcross * kCellsAcross * kCellsAcross;

using Triangle = std::array<uint32_t, 3>;

// Odd for what lies in the dark.
int group_of(const std::vector<MeshVertex>& vertices, Triangle triangle) {
  const MeshVertex& a = vertices[triangle[0]];
  const MeshVertex& b = vertices[triangle[1]];
  const MeshVertex& c = vertices[triangle[2]];
  int cell = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const int middle = (a.position[axis] + b.position[axis] + c.position[axis]) / 3 - kPositionBias * kUnitsPerBlock;
    cell = cell * kCellsAcross + std::clamp(middle * kCellsAcross / (kChunkSize * kUnitsPerBlock), 0, kCellsAcross - 1);
  }
  return 2 * cell + ((a.light[3] | b.light[3] | c.light[3]) == 0 ? 1 : 0);
}

class Divider {
 public:
  explicit Divider(const std::vector<MeshVertex>& vertices) : vertices_(vertices), copies_(vertices.size(), -1) {
    parted.vertices.reserve(vertices.size() + vertices.size() / 4);
  }

  void add_layer(MeshLayer layer, const std::vector<uint32_t>& indices) {
    for (std::vector<Triangle>& group : groups_) group.clear();
    for (size_t i = 0; i < indices.size(); i += 3) {
      const Triangle triangle{indices[i], indices[i + 1], indices[i + 2]};
      groups_[group_of(vertices_, triangle)].push_back(triangle);
    }
    for (int group = 0; group < kGroups; ++group) {
      for (std::span<const Triangle> rest = groups_[group]; !rest.empty();) {
        const size_t count = std::min<size_t>(rest.size(), UINT16_MAX / 3);
        add_part(layer, group % 2 == 1, rest.first(count));
        rest = rest.subspan(count);
      }
    }
  }

  PartedMesh parted;

 private:
  void add_part(MeshLayer layer, bool dark, std::span<const Triangle> triangles) {
    const auto first = static_cast<int>(parted.vertices.size());
    const auto first_index = static_cast<uint32_t>(parted.indices.size());
    MeshVertex low = vertices_[triangles[0][0]];
    MeshVertex high = low;
    for (const Triangle& triangle : triangles) {
      for (const uint32_t index : triangle) {
        if (copies_[index] < first) {
          copies_[index] = static_cast<int>(parted.vertices.size());
          const MeshVertex& vertex = parted.vertices.emplace_back(vertices_[index]);
          for (int axis = 0; axis < 3; ++axis) {
            low.position[axis] = std::min(low.position[axis], vertex.position[axis]);
            high.position[axis] = std::max(high.position[axis], vertex.position[axis]);
          }
        }
        parted.indices.push_back(copies_[index] - first);
      }
    }
    parted.parts.push_back({layer, dark, static_cast<uint32_t>(first), first_index,
                            static_cast<uint32_t>(3 * triangles.size()), low.place(), high.place()});
  }

  const std::vector<MeshVertex>& vertices_;
  std::vector<int> copies_;  // where each vertex was last put
  std::array<std::vector<Triangle>, kGroups> groups_;
};

}  // namespace

PartedMesh divide_mesh(const ChunkMesh& mesh) {
  Divider divider(mesh.vertices);
  for (size_t layer = 0; layer < kMeshLayers; ++layer)
    divider.add_layer(static_cast<MeshLayer>(layer), mesh.indices[layer]);
  return std::move(divider.parted);
}

}  // namespace wold
