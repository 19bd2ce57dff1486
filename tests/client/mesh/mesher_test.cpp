#include "client/mesh/mesher.hpp"

#include <glm/geometric.hpp>
#include <map>
#include <random>

#include "tests/support/property.hpp"

namespace wold {
namespace {

using namespace test;

constexpr MeshStyle kNoNoise{{.roughness = 0}};

using Point = std::array<int, 3>;

struct Vertex {
  glm::vec3 place;  // from the centre that the test gave
  MeshVertex packed;
  int chunk;

  Point point() const {
    const glm::ivec3 units(place * float{kUnitsPerBlock});
    return {units.x, units.y, units.z};
  }
};

// The corners of every triangle of the eight chunks around a chunk corner.
std::vector<Vertex> mesh_around(const TestLand& land, BlockPos centre, const MeshStyle& style,
                                MeshLayer layer = MeshLayer::kOpaque) {
  std::vector<Vertex> corners;
  int number = 0;
  BlockBox{centre - 1, centre}.for_each_chunk([&](ChunkPos position) {
    const ChunkMesh mesh = mesh_chunk(land, position, style);
    for (const uint32_t index : mesh.layer(layer)) {
      corners.push_back(
          {mesh.vertices[index].place() + glm::vec3(position.origin() - centre), mesh.vertices[index], number});
    }
    ++number;
  });
  return corners;
}

// The upper surface near the middle of ground made by TestLand::raise.
std::vector<Vertex> top_of(const TestLand& land, BlockPos centre, const MeshStyle& style = kNoNoise) {
  std::vector<Vertex> corners = mesh_around(land, centre, style);
  std::erase_if(corners,
                [](const Vertex& v) { return std::abs(v.place.x) > 9 || std::abs(v.place.z) > 9 || v.place.y < -25; });
  return corners;
}

// Rolling ground with loose blocks in and over it, so that both the filter and the relaxation are at work.
TestLand random_land(BlockPos centre, const std::vector<Block>& kinds) {
  TestLand land;
  const int east = any_int(-6, 6);
  const int south = any_int(-6, 6);
  land.raise(centre, 8, [&](int x, int z) { return floor_divide(east * x + south * z, 7); });
  std::minstd_rand chance(any_int(1, 1'000'000));
  const auto near = [&] { return static_cast<int>(chance() % 12) - 6; };
  for (int blocks = any_int(0, 900); blocks > 0; --blocks) {
    land.set(centre + BlockPos{near(), near(), near()}, kinds[chance() % kinds.size()]);
  }
  return land;
}

TEST(Mesher, RandomBlocksGiveAClosedSurfaceAcrossChunkBorders) {
  check_property(40, [] {
    const BlockPos centre = any_place();
    const auto corners = mesh_around(random_land(centre, {Block::kAir, Block::kAir, Block::kStone, Block::kSand,
                                                          Block::kBrick, Block::kWater, Block::kGlass}),
                                     centre, {});
    RC_ASSERT(corners.size() > 1000U);
    // In a closed surface every edge is walked as often one way as the other.
    std::map<std::pair<Point, Point>, int> balance;
    for (size_t i = 0; i < corners.size(); ++i) {
      const Point from = corners[i].point();
      const Point to = corners[i / 3 * 3 + (i + 1) % 3].point();
      ++balance[{from, to}];
      --balance[{to, from}];
    }
    RC_ASSERT(std::ranges::all_of(balance, [](const auto& edge) { return edge.second == 0; }));
  });
}

TEST(Mesher, BothSidesOfABorderAgreeOnNormalsShadeAndMaterial) {
  check_property(40, [] {
    const BlockPos centre = any_place();
    const auto corners =
        mesh_around(random_land(centre, {Block::kAir, Block::kStone, Block::kGrass, Block::kBrick}), centre, {});
    // A vertex whose normals cancel is not merged, and so has several even within one chunk.
    std::map<Point, std::map<int, std::set<std::tuple<uint32_t, int, std::array<uint8_t, 4>>>>> seen;
    for (const Vertex& v : corners) {
      if (v.packed.block == MeshVertex::kBlended)
        seen[v.point()][v.chunk].insert({v.packed.normal, v.packed.openness, v.packed.blend});
    }
    std::map<Point, glm::dvec3> area;
    for (size_t quad = 0; quad < corners.size(); quad += 6) {
      const Vertex* v = &corners[quad];
      if (v->packed.block != MeshVertex::kBlended) continue;
      for (const int i : {0, 1, 2, 5})
        area[v[i].point()] += glm::cross(v[2].place - v[0].place, v[5].place - v[1].place);
    }
    int shared = 0;
    for (const auto& [point, by_chunk] : seen) {
      if (by_chunk.size() < 2 || glm::length(area[point]) < 1e-4) continue;
      ++shared;
      for (const auto& [chunk, values] : by_chunk) RC_ASSERT(values == by_chunk.begin()->second);
    }
    RC_ASSERT(shared > 50);
  });
}

TEST(Mesher, TheSameBlocksLookTheSameWhereverTheBordersFall) {
  check_property(20, [] {
    const BlockPos centre = any_place();
    const TestLand land = random_land({0, 0, 0}, {Block::kAir, Block::kStone, Block::kGrass, Block::kPlanks});
    const BlockPos shift(any_int(-12, 12), any_int(0, 12), any_int(-12, 12));
    TestLand moved;
    BlockReader blocks(land);
    BlockBox{{-8, -30, -8}, {8, 16, 8}}.for_each_block(
        [&](BlockPos at) { moved.set(centre + shift + at, blocks.get(at)); });
    const auto summary = [](const std::vector<Vertex>& corners, BlockPos less) {
      std::multiset<std::tuple<Point, uint32_t, int>> all;
      for (Vertex v : corners) {
        v.place -= less;
        all.insert({v.point(), v.packed.normal, v.packed.openness});
      }
      return all;
    };
    RC_ASSERT(summary(mesh_around(land, {0, 0, 0}, kNoNoise), {0, 0, 0}) ==
              summary(mesh_around(moved, centre, kNoNoise), shift));
  });
}

TEST(Mesher, FlatGroundStaysFlat) {
  check_property(15, [] {
    const BlockPos centre = any_place();
    const int height = any_int(-3, 3);
    TestLand land;
    land.raise(centre, 16, [&](int, int) { return height; });
    const auto corners = top_of(land, centre);
    RC_ASSERT_FALSE(corners.empty());
    for (const Vertex& v : corners) {
      RC_ASSERT(v.place == glm::vec3(std::round(v.place.x), height, std::round(v.place.z)));
      RC_ASSERT(v.packed.direction() == glm::vec3(0, 1, 0));
      RC_ASSERT(v.packed.openness == 255);
    }
  });
}

TEST(Mesher, AStaircaseIsOnePlane) {
  check_property(24, [] {
    const BlockPos centre = any_place();
    const glm::ivec3 uphill = kFaces.at(*rc::gen::element(0, 1, 4, 5)).normal;
    TestLand land;
    land.raise(centre, 16, [&](int x, int z) { return uphill.x * x + uphill.z * z; });
    const glm::vec3 normal = glm::normalize(glm::vec3(-uphill.x, 1, -uphill.z));
    const auto corners = top_of(land, centre);
    RC_ASSERT_FALSE(corners.empty());
    for (const Vertex& v : corners) {
      RC_ASSERT(std::abs(glm::dot(v.place - corners[0].place, normal)) < 1e-5F);
      RC_ASSERT(glm::distance(v.packed.direction(), normal) < 0.003F);
    }
  });
}

TEST(Mesher, ASlopeOfOneInSixHasNoTerraces) {
  TestLand land;
  land.raise({0, 0, 0}, 16, [](int x, int) { return floor_divide(x, 6); });
  const glm::vec3 normal = glm::normalize(glm::vec3(-1, 6, 0));
  for (const Vertex& v : top_of(land, {0, 0, 0})) {
    EXPECT_NEAR(v.place.y, v.place.x / 6 - 0.5, 0.03);
    ASSERT_GT(glm::dot(glm::normalize(v.packed.direction()), normal), std::cos(0.03F));
    EXPECT_EQ(v.packed.openness, 255);
  }
}

TEST(Mesher, ALoneBlockIsAQuarterCubeAndAPitStaysAPit) {
  TestLand lone;
  lone.set({0, 0, 0}, Block::kStone);
  const auto corners = mesh_around(lone, {0, 0, 0}, kNoNoise);
  EXPECT_EQ(corners.size(), 36U);
  for (const Vertex& v : corners) EXPECT_EQ(glm::abs(v.place - 0.5F), glm::vec3(0.125F));

  TestLand pit;
  pit.raise({0, 0, 0}, 16, [](int x, int z) { return x == 0 && z == 0 ? -1 : 0; });
  EXPECT_EQ(std::ranges::min(top_of(pit, {0, 0, 0}), {}, [](const Vertex& v) { return v.place.y; }).place.y, -0.625F);
}

TEST(Mesher, ADugPitIsShadedButNoEvenSlopeIs) {
  const auto darkest = [](const std::function<int(int, int)>& height) {
    TestLand land;
    land.raise({0, 0, 0}, 16, height);
    return std::ranges::min(top_of(land, {0, 0, 0}), {}, [](const Vertex& v) { return v.packed.openness; })
        .packed.openness;
  };
  EXPECT_LT(darkest([](int x, int z) { return x == 0 && z == 0 ? -1 : 0; }), 192);
  for (const int east : {1, 2, 3, 5}) {
    for (const int south : {0, 1, 3}) {
      EXPECT_GT(darkest([&](int x, int z) { return floor_divide(east * x + south * z, 9); }), 224)
          << east << " " << south;
    }
  }
}

TEST(Mesher, BuiltBlocksStaySquareAndNoiseStaysSmall) {
  TestLand land;
  land.raise({0, 0, 0}, 16, level);
  land.fill({-1, 0, -1}, {1, 2, 1}, Block::kBrick);
  float roughest = 0;
  for (const Vertex& v : top_of(land, {0, 0, 0}, {})) {
    if (v.packed.block != MeshVertex::kBlended) {
      EXPECT_EQ(v.place, glm::round(v.place));
    } else {
      roughest = std::max(roughest, std::abs(v.place.y));
    }
  }
  EXPECT_GT(roughest, 0.02F);
  EXPECT_LE(roughest, 1.0F / 6);
}

TEST(Mesher, WaterReachesUnderTheLoweredShore) {
  TestLand land;
  land.fill({-16, -1, -16}, {-1, -1, 16}, Block::kWater);
  land.raise(
      {0, 0, 0}, 16, [](int x, int) { return x < 0 ? -1 : 0; }, Block::kSand);
  float water_ends = -16;
  for (const Vertex& v : mesh_around(land, {0, 0, 0}, {}, MeshLayer::kWater))
    water_ends = std::max(water_ends, v.place.x);
  for (const Vertex& v : top_of(land, {0, 0, 0}, {})) EXPECT_TRUE(v.place.y > -0.125F || v.place.x < water_ends);
}

}  // namespace
}  // namespace wold
