#include <gtest/gtest.h>

#include <glm/geometric.hpp>

#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

// A sunlit wall at z = -20, seen through fog that has no light of its own. What is left of the wall gives the opacity.
class Fog : public testing::Test {
 protected:
  Fog() {
    stage_.land.fill({-60, -40, -21}, {60, 40, -21}, Block::kPlanks);
    stage_.build();
  }

  void expect_chords(double camera_z, const std::vector<FogSphere>& spheres) {
    stage_.scene.camera = {{0.2, 0.7, camera_z}};
    stage_.terrain.set({9, 9, 9}, {}, {});
    const Radiance clear = stage_.lit();
    stage_.terrain.set({9, 9, 9}, {}, {.fog = spheres, .sky = stage_.terrain.lights().begin()->second.sky});
    const Radiance foggy = stage_.lit();

    const View view(stage_.scene.camera, stage_.size);
    float densest = 0;
    for (int i = 0; i < stage_.size.x * stage_.size.y; i += 37) {
      const glm::ivec2 pixel(i % stage_.size.x, i / stage_.size.x);
      const glm::vec2 device = (glm::vec2(pixel) + 0.5F) / glm::vec2(stage_.size) * 2.0F - 1.0F;
      const glm::dvec3 ray = view.forward + device.x * view.right - device.y * view.up;
      const float wall = luminance(clear.at(pixel));
      const float opacity = 1 - luminance(foggy.at(pixel)) / wall;
      ASSERT_NEAR(opacity, strongest_chord(view.position, ray * (camera_z + 20), spheres), 0.01 + 0.016 / wall) << i;
      densest = std::max(densest, opacity);
    }
    EXPECT_GT(densest, 0.3);
  }

  // By counting steps, so that it shares no formula with the shader.
  static double strongest_chord(glm::dvec3 from, glm::dvec3 span, const std::vector<FogSphere>& spheres) {
    constexpr int kSteps = 2000;
    double strongest = 0;
    for (const FogSphere& sphere : spheres) {
      int inside = 0;
      for (int step = 0; step < kSteps; ++step) {
        inside +=
            glm::distance(from + span * ((step + 0.5) / kSteps), glm::dvec3(sphere.at) + 0.5) < sphere.radius ? 1 : 0;
      }
      strongest = std::max(strongest, glm::length(span) * inside / kSteps / (2 * sphere.radius));
    }
    return strongest;
  }

  Stage stage_;
};

TEST_F(Fog, OpacityIsTheChordWithCameraAndSurfaceOutside) {
  expect_chords(6, {{{0, 0, -9}, 6}});
}

TEST_F(Fog, OpacityIsTheChordWithTheCameraInside) {
  expect_chords(-7, {{{1, 0, -9}, 6}});
}

TEST_F(Fog, OpacityIsTheChordWithTheSurfaceInside) {
  expect_chords(0, {{{0, 1, -19}, 6}});
}

TEST_F(Fog, OpacityIsTheChordWithBothInside) {
  expect_chords(-10, {{{0, 0, -16}, 12}});
}

TEST_F(Fog, WhereSpheresOverlapTheStrongestCounts) {
  expect_chords(8, {{{-2, 0, -9}, 6}, {{3, 1, -10}, 6}, {{0, 0, -2}, 3}, {{0, 0, -30}, 6}});
}

TEST(FogLight, IsBrightByDayDimInACaveAndGlowsByALamp) {
  Stage stage;
  stage.land.set({0, 0, 0}, Block::kFog);
  stage.look_at({0.5, 0.5, 8}, {0.5, 0.5, 0});
  const auto middle = [&] {
    stage.build();
    return glm::vec3(stage.lit().at(stage.size / 2));
  };
  const float by_day = luminance(middle());
  stage.land.fill({-10, -10, -10}, {10, 10, 10}, Block::kStone);
  stage.land.fill({-9, -9, -9}, {9, 9, 9}, Block::kAir);
  stage.land.set({0, 0, 0}, Block::kFog);
  const float in_cave = luminance(middle());
  EXPECT_GT(by_day, 0.5);
  EXPECT_LT(in_cave, by_day / 40);
  stage.land.set({3, 0, 0}, Block::kRedLamp);
  EXPECT_GT(middle().r, 10 * in_cave);
  EXPECT_GT(middle().r, 4 * middle().g);
}

TEST(FogLight, DoesNotEnterASealedRoomWithItsSphere) {
  Stage stage;
  stage.land.fill({-3, -1, -3}, {3, 3, 3}, Block::kBrick);
  stage.land.fill({-2, 0, -2}, {2, 2, 2}, Block::kAir);
  stage.land.set({5, 1, 0}, Block::kFog);
  stage.land.set({5, 1, 1}, Block::kBlueLamp);
  stage.build();
  stage.look_at({0.5, 1.6, 2.5}, {2, 1, -2});
  stage.scene.camera_light = stage.terrain.light_at(stage.land, stage.scene.camera.position);
  EXPECT_LT(stage.lit().brightest(), 0.015);
}

}  // namespace
}  // namespace wold
