// When shadow maps are drawn again, and how much of them.
#include <gtest/gtest.h>

#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

class ShadowUpkeep : public testing::Test {
 protected:
  ShadowUpkeep() {
    stage_.land.fill({-128, -1, -128}, {127, -1, 127}, Block::kSand);
    stage_.land.fill({3, 0, -30}, {6, 9, -27}, Block::kBrick);
    stage_.build();
    stage_.scene.time_of_day = 0.4 + 0.01 / kStepsPerDay;
    stage_.scene.figures = {standing_figure({1, 0, -6})};
    stage_.look_at({0, 9, 0}, {0, 0, -20});
    stage_.renderer.settings.occlusion_culling = false;
    stage_.renderer.settings.spreads_shadows = true;
    stage_.renderer.timing = PassTimer::Mode::kFinish;
    all_maps_ = draw();
    all_maps_ -= picture_alone_ = draw();
  }

  // Gives the triangles beyond those of the picture itself.
  int draw() {
    stage_.draw();
    return static_cast<int>(stage_.renderer.figures().triangles) - picture_alone_;
  }

  // Gives the triangles of the busiest frame.
  int catch_up() {
    int most = 0;
    for (int frame = 0; frame < 8; ++frame) most = std::max(most, draw());
    return most;
  }

  float difference_from_new_maps() {
    const Radiance kept = stage_.lit();
    stage_.renderer.settings.spreads_shadows = false;
    for (const float change : {1, -1}) {
      stage_.scene.time_of_day += change * 0.1;
      stage_.draw();
    }
    return difference(kept, stage_.lit()).second;
  }

  static constexpr int kStepsPerDay = 720;
  Stage stage_{{160, 90}};
  int picture_alone_ = 0;
  int all_maps_ = 0;
};

TEST_F(ShadowUpkeep, AnEditRedrawsOnlyTheLandAroundIt) {
  const Radiance before = stage_.lit();
  stage_.land.fill({3, 0, -30}, {6, 9, -27}, Block::kAir);
  stage_.land.fill({9, 0, -14}, {10, 12, -13}, Block::kBrick);
  for (const ChunkPos position : {ChunkPos{0, 0, -1}, ChunkPos{0, -1, -1}}) {
    ChunkMesh mesh = mesh_chunk(stage_.land, position, {{.roughness = 0}});
    ChunkLights lights = light_chunk(stage_.land, position, mesh);
    stage_.terrain.set(position, mesh, std::move(lights));
  }
  EXPECT_LT(catch_up(), all_maps_ / 6);
  EXPECT_GT(difference(before, stage_.lit()).second, 0.01);
  EXPECT_LT(difference_from_new_maps(), 1e-4);
}

TEST_F(ShadowUpkeep, TheMapsOfANewStepTakeTurnsAndAllArrive) {
  stage_.scene.time_of_day += 1.0 / kStepsPerDay;
  const int first = draw();
  EXPECT_GT(first, 0);
  EXPECT_LT(first, all_maps_ / 4);
  EXPECT_GT(catch_up(), all_maps_ / 4);
  EXPECT_EQ(draw(), 0);
  EXPECT_LT(difference_from_new_maps(), 1e-3);
}

}  // namespace
}  // namespace wold
