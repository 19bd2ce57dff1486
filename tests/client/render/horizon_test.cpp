#include <gtest/gtest.h>

#include "client/render/far_culling.hpp"
#include "tests/client/render/strict_driver.hpp"
#include "tests/support/stage.hpp"
#include "tests/support/test_tiles.hpp"

namespace wold::test {
namespace {

class FarPicture : public testing::Test {
 protected:
  void show(TestTiles& tiles, float focal_pixels = 130) {
    stage_.scene.horizon = settle(tree_, tiles.source(), {stage_.scene.camera.position, focal_pixels, 8000});
  }

  // Pixels that are just as they would be with no far land.
  std::vector<bool> sky_pixels() {
    const Radiance with = stage_.lit();
    const auto patches = std::exchange(stage_.scene.horizon.patches, {});
    const Radiance without = stage_.lit();
    stage_.scene.horizon.patches = patches;
    std::vector<bool> sky;
    for (size_t i = 0; i < with.pixels.size(); ++i) sky.push_back(with.pixels[i] == without.pixels[i]);
    return sky;
  }

  Stage stage_;
  TileTree tree_;
};

TEST_F(FarPicture, NoSkyShowsBetweenLevelsAtRestOrWhileTheyMorph) {
  TestTiles tiles(TestTiles::rugged);
  stage_.scene.view_blocks = 32;
  stage_.look_at({900'000, 420, 0}, {900'060, 320, -40});
  // Coarser than the screen calls for, which widens every step between levels.
  show(tiles, 60);
  for (int frame = 0; frame < 12; ++frame) {
    EXPECT_EQ(std::ranges::count(sky_pixels(), true), 0) << "frame " << frame;
    stage_.scene.camera.position.x += 70;
    stage_.scene.camera.yaw_degrees += 77;
    stage_.scene.horizon = tree_.update(tiles.source(), {stage_.scene.camera.position, 60, 8000}, 0.15);
  }
}

TEST_F(FarPicture, NeedsNoMoreOfADriverThanOpenGlPromises) {
  TestTiles tiles(TestTiles::rugged);
  stage_.renderer.settings.quality = Quality::kLow;
  stage_.look_at({0, 420, 0}, {60, 320, -40});
  show(tiles, 60);
  const StrictDriver driver;
  EXPECT_EQ(std::ranges::count(sky_pixels(), true), 0);
  EXPECT_EQ(driver.faults, std::set<std::string>());
}

TEST_F(FarPicture, FromAValleyMostLandIsCulledAndNoneThatIsInSight) {
  TestTiles tiles(TestTiles::rugged);
  const glm::dvec3 eye(-480, TestTiles::rugged({-480, 0}) + 30, 0);
  stage_.scene.view_blocks = 32;
  stage_.look_at(eye, eye + glm::dvec3(100, 0, -60));
  show(tiles, 300);
  const View view(stage_.scene.camera, stage_.size);
  const std::vector<PatchInSight> drawn = patches_in_sight(stage_.scene, view);
  EXPECT_LT(drawn.size(), stage_.scene.horizon.patches.size() / 5);

  // Along each bearing, whatever rises above all before it.
  for (double bearing = -0.8; bearing < 0.8; bearing += 0.01) {
    double skyline = -0.5;
    for (double distance = 60; distance < 2000; distance += 4) {
      const glm::dvec3 way = glm::normalize(glm::dvec3(view.forward) + bearing * glm::dvec3(view.right));
      const glm::ivec2 column = glm::dvec2(eye.x, eye.z) + distance * glm::dvec2(way.x, way.z);
      const double slope = (TestTiles::rugged(column) - eye.y) / distance;
      if (slope > skyline + 0.002 && slope < 0.5) {
        ASSERT_TRUE(std::ranges::any_of(drawn, [&](const PatchInSight& seen) {
          const TileKey key = seen.patch->shape->key();
          const glm::ivec2 part = (column - key.origin()) * TileShape::kPartsAcross / key.size();
          return TileKey::containing(key.level, column) == key && seen.parts[part.y * TileShape::kPartsAcross + part.x];
        }));
      }
      skyline = std::max(skyline, slope);
    }
  }
}

TEST_F(FarPicture, ASplitDoesNotChangeThePicture) {
  TestTiles tiles(TestTiles::rugged);
  stage_.look_at({0, 500, 0}, {300, 200, -300});
  show(tiles, 40);
  const Radiance before = stage_.lit();
  const size_t patches = stage_.scene.horizon.patches.size();
  for (int i = 0; i < 10; ++i) {
    stage_.scene.horizon = tree_.update(tiles.source(), {stage_.scene.camera.position, 200, 8000}, 0);
  }
  ASSERT_GT(stage_.scene.horizon.patches.size(), patches + 20);
  EXPECT_LT(difference(before, stage_.lit()).second, 0.01F);
}

TEST_F(FarPicture, ItTakesOverFromTheChunksWithNoGapAndNeverCoversThem) {
  stage_.land.fill({-80, -2, -80}, {80, 3, 80}, Block::kGrass);
  stage_.build();
  stage_.scene.view_blocks = 64;
  stage_.look_at({0, 24, 0}, {0, 4, -56});
  // A little too high, as between two samples it may be.
  TestTiles tiles([](glm::dvec2) { return 5.0F; });
  show(tiles);
  const Radiance picture = stage_.lit();
  const float near = luminance(picture.at(stage_.pixel_of({0, 4, -35})));
  for (int north = 36; north < 120; ++north) {
    const glm::vec4 colour = picture.at(stage_.pixel_of({0, 4, -north}));
    EXPECT_GT(colour.g, 1.5F * colour.b) << north;
    EXPECT_NEAR(luminance(colour), near, 0.35F * near) << north;
  }
  const glm::ivec2 among_chunks = stage_.pixel_of({0, 4, -40});
  EXPECT_TRUE(sky_pixels()[among_chunks.y * stage_.size.x + among_chunks.x]);
}

TEST_F(FarPicture, WoodsAreDarkerThanMeadowNearAndFar) {
  stage_.look_at({0, 300, 0}, {0, 0, -1000});
  const auto shade_at = [&](uint8_t woods, double north) {
    TestTiles tiles([](glm::dvec2 at) { return 20 + 9 * std::sin(at.x / 9); });
    tiles.cover.woods = woods;
    tiles.cover.foliage = static_cast<uint8_t>(Block::kLeaves);
    show(tiles);
    const Radiance picture = stage_.lit();
    float sum = 0;
    for (int x = 100; x < 220; ++x) sum += picture.at({x, stage_.pixel_of({0, 20, -north}).y}).g;
    return sum;
  };
  for (const double north : {400, 1500}) EXPECT_LT(shade_at(10, north), 0.9F * shade_at(0, north)) << north;
}

TEST_F(FarPicture, FromHighUpTheRimCurves) {
  TestTiles tiles([](glm::dvec2) { return 4.0F; });
  stage_.look_at({0, 4000, 0}, {0, 0, -8000});
  stage_.scene.horizon =
      settle(tree_, tiles.source(), {stage_.scene.camera.position, 130, horizon_range(16e3, 32e3, 4000)});
  const std::vector<bool> sky = sky_pixels();
  const auto rim_row = [&](int x) {
    int y = 0;
    while (y < stage_.size.y && sky[y * stage_.size.x + x]) ++y;
    return y;
  };
  EXPECT_GT(rim_row(160), 20);
  EXPECT_GT(rim_row(0), rim_row(160) + 10);
  EXPECT_LT(rim_row(0), stage_.size.y - 20);
}

}  // namespace
}  // namespace wold::test
