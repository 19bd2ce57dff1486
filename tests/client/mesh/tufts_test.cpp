#include "client/mesh/tufts.hpp"

#include <gtest/gtest.h>

#include "client/mesh/mesher.hpp"
#include "tests/support/test_land.hpp"

namespace wold {
namespace {

std::vector<Tuft> tufts_on(Block ground, uint8_t sky) {
  test::TestLand land;
  BlockBox{{-1, -1, -1}, {1, 0, 1}}.for_each_block([&](glm::ivec3 at) {
    land.chunks[{at.x, at.y, at.z}] = Chunk(at.y < 0 ? ground : Block::kAir);
  });
  ChunkMesh mesh = mesh_chunk(land, {0, -1, 0}, {});
  for (MeshVertex& vertex : mesh.vertices) vertex.light[3] = sky;
  return sow_tufts(mesh, {0, -1, 0});
}

TEST(Tufts, StandOnTurfInDaylightOnly) {
  for (const Block turf : {Block::kGrass, Block::kMoss, Block::kDryGrass}) {
    const std::vector<Tuft> tufts = tufts_on(turf, 255);
    EXPECT_GT(tufts.size(), 300);
    EXPECT_TRUE(std::ranges::any_of(tufts, &Tuft::flower));
    for (const Tuft& tuft : tufts) {
      ASSERT_EQ(static_cast<Block>(tuft.turf), turf);
      ASSERT_NEAR(tuft.place.y, kChunkSize, 0.1);
    }
  }
  for (const Block bare : {Block::kGravel, Block::kSnow, Block::kBrick}) EXPECT_TRUE(tufts_on(bare, 255).empty());
  EXPECT_TRUE(tufts_on(Block::kGrass, 0).empty());
}

}  // namespace
}  // namespace wold
