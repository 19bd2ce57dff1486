#include "client/mesh/calm_water.hpp"

#include <gtest/gtest.h>

#include <map>

#include "client/mesh/chunk_lights.hpp"
#include "client/mesh/mesher.hpp"
#include "tests/support/test_land.hpp"

namespace wold {
namespace {

using Edge = std::pair<std::array<uint16_t, 3>, std::array<uint16_t, 3>>;

// Those that no other triangle runs along the other way. A crack, a gap or an overlap would add some.
std::map<Edge, int> open_edges(const ChunkMesh& mesh) {
  std::map<Edge, int> edges;
  const std::vector<uint32_t>& indices = mesh.layer(MeshLayer::kWater);
  for (size_t i = 0; i < indices.size(); ++i) {
    const auto& from = mesh.vertices[indices[i]].position;
    const auto& to = mesh.vertices[indices[i - i % 3 + (i + 1) % 3]].position;
    edges[std::minmax(from, to)] += from < to ? 1 : -1;
  }
  std::erase_if(edges, [](const auto& entry) { return entry.second == 0; });
  return edges;
}

size_t lamplit_corners(const ChunkMesh& mesh) {
  return std::ranges::count_if(mesh.layer(MeshLayer::kWater),
                               [&](uint32_t index) { return mesh.vertices[index].light[0] > 0; });
}

TEST(CalmWater, TakesFewerTrianglesAndKeepsItsRimAndItsLight) {
  test::TestLand land;
  land.fill({-20, 0, -20}, {50, 5, 50}, Block::kWater);
  land.fill({9, 0, 21}, {14, 7, 23}, Block::kBrick);
  land.set({30, 8, 1}, Block::kSmallLamp);
  ChunkMesh mesh = mesh_chunk(land, {0, 0, 0}, {});
  light_chunk(land, {0, 0, 0}, mesh);
  ChunkMesh joined = mesh;
  join_calm_water(joined);

  // Half of the faces are the sea's underside, which stays as it is.
  EXPECT_LT(joined.layer(MeshLayer::kWater).size(), mesh.layer(MeshLayer::kWater).size() * 3 / 4);
  EXPECT_EQ(open_edges(joined), open_edges(mesh));
  EXPECT_GT(lamplit_corners(mesh), 0U);
  EXPECT_EQ(lamplit_corners(joined), lamplit_corners(mesh));
}

}  // namespace
}  // namespace wold
