#include <gtest/gtest.h>

#include <glm/geometric.hpp>

#include "client/render/atmosphere.hpp"
#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

class Daylit : public testing::Test {
 protected:
  Daylit() { stage_.land.fill({-70, -3, -70}, {70, -1, 70}, Block::kSand); }

  // How much of its light each pixel keeps once `change` has been made to the land.
  std::function<float(glm::dvec3)> effect_of(const std::function<void()>& change) {
    stage_.build();
    const Radiance before = stage_.lit();
    change();
    stage_.build();
    return [this, before, after = stage_.lit()](glm::dvec3 point) {
      return luminance(after.at(stage_.pixel_of(point))) / luminance(before.at(stage_.pixel_of(point)));
    };
  }

  Stage stage_{{480, 270}};
};

TEST_F(Daylit, APolesShadowLiesWhereGeometrySaysBySunAndByMoon) {
  for (const double hour : {8.0, 12.0, 15.3, 2.0}) {
    // From near and from far, so that it is seen in different cascades.
    for (const double height : {9.0, 30.0}) {
      SCOPED_TRACE(testing::Message() << hour << " h from " << height);
      stage_.scene.time_of_day = hour / 24;
      const glm::dvec3 light = compute_daylight(hour / 24).light_direction();
      const glm::dvec3 foot(0.5, 0, 0.5);
      const glm::dvec3 reach = glm::dvec3(-light.x, 0, -light.z) * (5 / light.y);
      const glm::dvec3 along = glm::normalize(reach);
      const glm::dvec3 aside(along.z, 0, -along.x);
      const double half_width = (std::abs(along.x) + std::abs(along.z)) / 2;
      stage_.look_at(foot + reach * 0.8 + glm::dvec3(0, height, 0.1), foot + reach * 0.8);
      stage_.land.fill({0, 0, 0}, {0, 4, 0}, Block::kAir);
      const auto kept = effect_of([&] { stage_.land.fill({0, 0, 0}, {0, 4, 0}, Block::kBrick); });

      EXPECT_LT(kept(foot + along * (half_width + 0.25)), 0.55) << "attached to its foot";
      EXPECT_LT(kept(foot + reach * 0.6), 0.55);
      EXPECT_LT(kept(foot + reach), 0.6);
      EXPECT_GT(kept(foot + reach + along * (half_width + 0.5)), 0.95);
      for (const double side : {-1, 1}) EXPECT_GT(kept(foot + reach * 0.7 + aside * side * (half_width + 0.4)), 0.9);
    }
  }
}

TEST_F(Daylit, OpenGroundHasNoAcneAndNoCascadeBorder) {
  // Low quality has no shadow maps, and one material on level ground is drawn alike in both.
  stage_.land.fill({-70, -1, -70}, {70, -1, 70}, Block::kPlanks);
  stage_.build();
  stage_.look_at({0, 6, 60}, {0, 0, 40});
  for (const double hour : {6.6, 9.0, 12.0}) {
    stage_.scene.time_of_day = hour / 24;
    stage_.renderer.settings.view = BufferView::kCascades;
    stage_.draw();
    const gl::Image shown = stage_.picture();
    std::set<int> cascades;
    for (int z = 53; z > -40; --z) {
      const glm::ivec2 pixel = stage_.pixel_of({0.3, 0, z});
      const uint8_t* colour = &shown.bytes[(pixel.y * shown.size.x + pixel.x) * 3];
      const uint8_t* strongest = std::max_element(colour, colour + 3);
      EXPECT_EQ(*strongest, 255) << hour << " h, z " << z;
      cascades.insert(static_cast<int>(strongest - colour));
    }
    EXPECT_EQ(cascades.size(), 3U);
  }
}

TEST_F(Daylit, ShadowsHoldStillAsTheCameraMovesAndGlideAsTheSunDoes) {
  stage_.land.fill({0, 0, 0}, {0, 7, 0}, Block::kBrick);
  stage_.build();
  stage_.scene.time_of_day = 9.0 / 24;
  const auto view_from = [&](glm::dvec3 detour) {
    stage_.look_at(detour, {0, 0, 0});
    stage_.draw();
    stage_.look_at({-5, 5, -2}, {-5, 0, -3});
    return stage_.lit();
  };
  // The detours leave the maps centred on different places.
  EXPECT_LT(difference(view_from({-5.9, 5.3, -2.4}), view_from({-40, 9, 7})).first, 0.01);
  EXPECT_LT(difference(view_from({-4.1, 5.1, -1.3}), view_from({-40, 9, 7})).first, 0.01);

  // Through three steps of the light at 12 frames each, no pixel jumps, and none turns back within a step.
  Radiance last = stage_.lit();
  const Radiance first = last;
  const float sunlit = first.brightest();
  std::vector<float> last_change(last.pixels.size());
  std::vector<int> turns(last.pixels.size());
  for (int frame = 0; frame < 36; ++frame) {
    stage_.scene.time_of_day += 1.0 / 720 / 12;
    const Radiance now = stage_.lit();
    for (size_t i = 0; i < turns.size(); ++i) {
      const float change = luminance(now.pixels[i] - last.pixels[i]) / sunlit;
      ASSERT_LT(std::abs(change), 1.0 / 12) << frame;
      if (std::abs(change) > 0.005F) turns[i] += std::exchange(last_change[i], change) * change < 0 ? 1 : 0;
    }
    last = now;
  }
  EXPECT_GT(difference(first, last).first, 0.4);
  EXPECT_LE(std::ranges::max(turns), 2);
}

TEST_F(Daylit, LeavesCastAShadowWithHoles) {
  stage_.scene.time_of_day = 9.0 / 24;
  const glm::dvec3 light = sun_direction_at(stage_.scene.time_of_day);
  const glm::dvec3 middle = glm::dvec3(0.5, 3.5, 0.5) - light * (3.5 / light.y);
  stage_.look_at(middle + glm::dvec3(0, 2.5, 0.01), middle);
  const auto kept = effect_of([&] { stage_.land.set({0, 3, 0}, Block::kLeaves); });
  // Along lines through it, a solid card would give one dark stretch each.
  int stretches = 0;
  for (int row = -5; row <= 5; ++row) {
    bool dark = false;
    for (int i = -90; i <= 90; ++i) {
      const bool here = kept(middle + glm::dvec3(i / 50.0, 0, row / 10.0)) < 0.65;
      stretches += here && !dark ? 1 : 0;
      dark = here;
    }
  }
  EXPECT_GT(stretches, 16);
}

TEST_F(Daylit, AClosedRoomIsDarkAtNoonAndDaylightFadesInFromADoor) {
  stage_.land.fill({-3, -1, -25}, {3, 4, 1}, Block::kPlanks);
  stage_.land.fill({-2, 0, -24}, {2, 3, 0}, Block::kAir);
  stage_.build();
  for (const Quality quality : {Quality::kLow, Quality::kMedium, Quality::kHigh}) {
    stage_.renderer.settings.quality = quality;
    stage_.look_at({9, 3, 9}, {9, 0, 8});
    const float outside = stage_.lit().mean();
    stage_.look_at({0.5, 3, 0.5}, {0.5, 0, -8});
    EXPECT_LT(stage_.lit().brightest(), outside / 100);
  }

  // The door faces north, away from the sun.
  const auto gained = effect_of([&] { stage_.land.fill({-1, 0, -25}, {1, 2, -25}, Block::kAir); });
  EXPECT_GT(gained({0.5, 0, -22}), 10);
  EXPECT_GT(gained({0.5, 0, -22}), 1.5 * gained({0.5, 0, -18}));
  EXPECT_GT(gained({0.5, 0, -18}), 1.5 * gained({0.5, 0, -14}));
  EXPECT_NEAR(gained({0.5, 0, -7}), 1, 0.01);
}

TEST_F(Daylit, AFigureCastsAShadowOrAtLowQualityABlob) {
  stage_.build();
  stage_.scene.time_of_day = 8.0 / 24;
  const glm::dvec3 light = sun_direction_at(stage_.scene.time_of_day);
  stage_.look_at({0, 3, 3}, {0, 0, 0});
  for (const Quality quality : {Quality::kLow, Quality::kMedium}) {
    stage_.renderer.settings.quality = quality;
    stage_.scene.figures.clear();
    const auto kept = effect_of([&] { stage_.scene.figures = {standing_figure({0, 0, 0})}; });
    EXPECT_EQ(kept(glm::dvec3(0, 1.1, 0) - light * (1.1 / light.y)) < 0.6, quality == Quality::kMedium);
    EXPECT_EQ(kept({0.27, 0, 0.2}) < 0.8, quality == Quality::kLow);
  }
}

TEST(Atmosphere, NoonIsBlueSunsetRedAndNightDimButNotBlack) {
  const Daylight noon = compute_daylight(0.5);
  const Daylight sunset = compute_daylight(17.9 / 24);
  const Daylight night = compute_daylight(0);
  EXPECT_GT(noon.sky.back().b, 2 * noon.sky.back().r);
  EXPECT_GT(sunset.sky.front().r, 2 * sunset.sky.front().b);
  EXPECT_GT(sunset.sun_colour.r, 3 * sunset.sun_colour.b);
  EXPECT_EQ(night.sun_colour, glm::vec3(0));
  EXPECT_NEAR(luminance(night.light_colour + night.ambient) / luminance(noon.light_colour + noon.ambient), 0.07, 0.04);
  // The light goes from the sun to the moon through darkness, so no shadow is seen to jump.
  Daylight last = compute_daylight(0.74);
  for (int step = 1; step < 200; ++step) {
    const Daylight now = compute_daylight(0.74 + step * 1e-4);
    EXPECT_TRUE(now.moonlit == last.moonlit || luminance(now.light_colour + last.light_colour) < 0.001);
    last = now;
  }
  EXPECT_TRUE(last.moonlit);
}

}  // namespace
}  // namespace wold
