#include <gtest/gtest.h>

#include "client/mesh/mesher.hpp"
#include "shared/content/water.hpp"
#include "tests/support/test_land.hpp"

namespace wold {
namespace {

TEST(FlowMesher, AStreamSlopesAwayFromItsSourceWithoutASeamAndMovesDownhill) {
  test::TestLand land;
  land.fill({20, 0, 3}, {44, 5, 7}, Block::kBrick);
  land.set({28, 5, 5}, Block::kWater);
  for (int run = 1; run <= 8; ++run) land.set({28 + run, 5, 5}, running_water(8 - run));

  std::map<float, std::set<float>> heights_by_x;
  for (const ChunkPos position : {ChunkPos{0, 0, 0}, ChunkPos{1, 0, 0}}) {
    const ChunkMesh mesh = mesh_chunk(land, position, {});
    for (const uint32_t index : mesh.layer(MeshLayer::kWater)) {
      const MeshVertex& vertex = mesh.vertices[index];
      const glm::vec3 place = vertex.place() + glm::vec3(position.origin());
      heights_by_x[place.x].insert(place.y);
      if (vertex.blend[3] == 0) continue;
      EXPECT_GT(vertex.blend[0], 128);
      EXPECT_EQ(vertex.blend[2], 128);
    }
  }
  ASSERT_EQ(heights_by_x.size(), 9);
  for (int x = 29; x < 36; ++x) {
    ASSERT_EQ(heights_by_x[x].size(), 1) << x;
    EXPECT_GT(*heights_by_x[x].begin(), *heights_by_x[x + 1].rbegin()) << x;
  }
}

}  // namespace
}  // namespace wold
