#include <gtest/gtest.h>

#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

TEST(Lamps, TiledShadingEqualsALoopOverAll1024) {
  Stage stage({640, 360});
  set_lamp_field(stage);
  stage.renderer.timing = PassTimer::Mode::kFinish;
  for (const bool from_above : {true, false}) {
    if (!from_above) stage.look_at({3, 9, 60}, {0, 0, 45});
    stage.renderer.settings.tiled_lamps = true;
    const Radiance tiled = stage.lit();
    EXPECT_GE(stage.renderer.figures().lamps, from_above ? 1024U : 500U);
    stage.renderer.settings.tiled_lamps = false;
    EXPECT_GT(tiled.mean(), 0.1);
    // One step of a 16-bit float.
    EXPECT_LT(difference(tiled, stage.lit()).first, 0.002);
  }
}

TEST(Lamps, LightEndsAtTheRadiusAndHasTheLampsColour) {
  Stage stage;
  stage.land.fill({-30, -40, -30}, {30, -20, 30}, Block::kPlanks);
  stage.land.fill({-29, -38, -29}, {29, -21, 29}, Block::kAir);
  stage.look_at({0.5, -22, 0.51}, {0.5, -38, 0.5});
  stage.build();
  const Radiance dark = stage.lit();
  for (const Block lamp : {Block::kSmallLamp, Block::kBlueLamp, Block::kLamp, Block::kLargeLamp}) {
    stage.land.set({0, -38, 0}, lamp);
    stage.build();
    const Radiance lit = stage.lit();
    const auto added = [&](double blocks) {
      const glm::ivec2 pixel = stage.pixel_of({0.5 + blocks, -38, 0.7});
      return glm::vec3(lit.at(pixel) - dark.at(pixel));
    };
    const double radius = kind_of(lamp).radius;
    EXPECT_GT(luminance(added(2)), 2 * luminance(added(radius / 2)));
    EXPECT_GT(luminance(added(radius - 1.5)), 0);
    EXPECT_EQ(luminance(added(radius + 0.2)), 0);
    EXPECT_EQ(added(3).b > added(3).r, lamp == Block::kBlueLamp);
  }
}

TEST(Lamps, DoNotLightTheRoomBehindAWallEvenWhenThatHasItsOwn) {
  Stage stage;
  stage.land.fill({-8, -1, -5}, {8, 5, 5}, Block::kBrick);
  stage.land.fill({-7, 0, -4}, {-1, 4, 4}, Block::kAir);
  stage.land.fill({1, 0, -4}, {7, 4, 4}, Block::kAir);
  stage.look_at({1.5, 2.5, 4.5}, {5, 0, -2});
  const auto room = [&] {
    stage.build();
    return stage.lit();
  };
  stage.land.set({-1, 2, 0}, Block::kBrick);
  const Radiance dark = room();
  stage.land.set({-1, 2, 0}, Block::kLargeLamp);
  EXPECT_EQ(difference(room(), dark).first, 0);

  stage.land.set({6, 4, 3}, Block::kLamp);
  const Radiance both = room();
  stage.land.set({-1, 2, 0}, Block::kBrick);
  EXPECT_NEAR(both.mean() / room().mean(), 1, 0.03);

  stage.land.set({6, 4, 3}, Block::kAir);
  stage.land.set({-1, 2, 0}, Block::kLargeLamp);
  stage.land.fill({0, 1, -1}, {0, 3, 1}, Block::kGlass);
  EXPECT_GT(room().mean(), 10 * dark.mean());
}

TEST(Lamps, AnOverfullTileDropsItsWeakestWithoutFlicker) {
  Stage stage({160, 96});
  stage.land.fill({-20, -2, -20}, {20, -1, 20}, Block::kPlanks);
  BlockBox{{-8, 0, -8}, {8, 0, 8}}.for_each_block(
      [&](glm::ivec3 cell) { stage.land.set(cell * 2 + BlockPos(0, 4, 0), Block::kLargeLamp); });
  stage.build();
  stage.scene.time_of_day = 0;
  const auto kept_share = [&](double x) {
    stage.look_at({x, 3, 0.01}, {x, 0, 0});
    stage.renderer.settings.tiled_lamps = true;
    const Radiance tiled = stage.lit();
    EXPECT_EQ(difference(tiled, stage.lit()).first, 0);
    stage.renderer.settings.tiled_lamps = false;
    return luminance(tiled.at({84, 52})) / luminance(stage.lit().at({84, 52}));
  };
  // About 190 lamps reach each point, and a tile holds 126. Losing any but the weakest would cost a third.
  float last = kept_share(0);
  EXPECT_GT(last, 0.9);
  EXPECT_LT(last, 0.999);
  for (int step = 1; step <= 20; ++step) {
    const float share = kept_share(step * 0.1);
    EXPECT_NEAR(share, last, 0.005) << step;
    last = share;
  }
}

TEST(Lamps, ATileWithHundredsOfEqualLampsStaysLit) {
  // From far off and at a slant, one tile takes in a whole avenue.
  Stage stage({160, 96});
  stage.land.fill({-30, -2, -120}, {30, -1, 10}, Block::kPlanks);
  BlockBox{{-8, 0, -50}, {8, 0, -10}}.for_each_block([&](glm::ivec3 cell) {
    if (cell.x != 0) stage.land.set(cell * 2 + BlockPos(0, 12, 0), Block::kLargeLamp);
  });
  stage.build();
  stage.scene.time_of_day = 0;
  stage.scene.view_blocks = 256;
  stage.scene.camera = {{0, 8, 0}, 0, -3};
  const glm::ivec2 pixel = stage.pixel_of({0, 0, -45});
  const float tiled = luminance(stage.lit().at(pixel));
  stage.renderer.settings.tiled_lamps = false;
  EXPECT_GT(tiled, 0.3 * luminance(stage.lit().at(pixel)));
}

}  // namespace
}  // namespace wold
