#include "client/app/crowd.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <set>

#include "shared/base/statistics.hpp"
#include "shared/physics/movement.hpp"
#include "tests/support/models.hpp"
#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

constexpr double kFrame = 1.0 / 60;

// What the soles did during a walk.
struct Tracks {
  double touching = 0;  // the share of frames in which one was on the ground
  double deepest = 0;   // under the ground, in blocks
  double slide = 0;     // the median speed of those on the ground, in blocks a second
};

class Crowded : public testing::Test {
 protected:
  void update(std::span<const Actor> actors, glm::dvec3 camera) {
    crowd_.update(actors, stage_.land, stage_.terrain, {}, camera, kFrame);
  }

  // Goes straight ahead, with the body on whole blocks as the physics has it.
  Tracks walk(const GameModel& model, double speed, double yaw_degrees, const std::function<int(int, int)>& height) {
    constexpr int kSettlingFrames = 40;
    constexpr int kFrames = 120;
    const double contact = 0.02 * std::max(model.height, 1.0F);
    const DrawnSurface ground(stage_.land, {{-12, -14, -12}, {12, 14, 12}}, {});
    const glm::dvec3 ahead = Look::from_degrees(yaw_degrees, 0).direction();
    Actor actor{.id = ++walks_, .model = model.name, .height = model.height, .yaw_degrees = yaw_degrees};
    Tracks tracks;
    std::vector<double> slides;
    std::map<const SkinVertex*, glm::dvec3> planted;
    for (int frame = -kSettlingFrames; frame < kFrames; ++frame) {
      actor.feet = glm::dvec3(0.3, 0, 0.3) + ahead * (speed * (frame - 40) * kFrame);
      actor.feet.y = std::max(height(std::floor(actor.feet.x - kBodyRadius), 0),
                              height(std::floor(actor.feet.x + kBodyRadius), 0));
      update({&actor, 1}, actor.feet + 5.0);
      if (frame < 0) continue;
      const Figure& figure = crowd_.figures().at(0);
      const auto before = std::exchange(planted, {});
      std::set<std::pair<float, float>> seen;
      for (const SkinVertex& vertex : figure.model->vertices) {
        if (vertex.position.y > 0.01 || vertex.gear != 0 || !seen.emplace(vertex.position.x, vertex.position.z).second)
          continue;
        const glm::dvec3 sole = figure.feet + glm::dvec3(figure.axes * skinned_position(vertex, *figure.skin));
        const double gap = ground.distance(sole + glm::dvec3(0, 1, 0), {0, -1, 0}, 5).value() - 1;
        tracks.deepest = std::max(tracks.deepest, -gap);
        if (gap > contact) continue;
        planted[&vertex] = sole;
        if (before.contains(&vertex)) slides.push_back(glm::distance(before.at(&vertex), sole) / kFrame);
      }
      tracks.touching += planted.empty() ? 0 : 1.0 / kFrames;
    }
    tracks.slide = slides.empty() ? speed : percentile(slides, 0.5);
    return tracks;
  }

  Stage stage_;
  Crowd crowd_{{game_models_folder()}};
  uint64_t walks_ = 0;
};

TEST_F(Crowded, FeetNeitherSlideNorFloatOnSlopes) {
  std::map<std::pair<std::string, double>, double> touching_on_the_level;
  for (const int run : {1000, 3, 1}) {
    const auto height = [run](int x, int) { return floor_divide(x + 500 / run * run, run) - 500 / run; };
    stage_.land = TestLand();
    stage_.land.raise({0, 0, 0}, 18, height);
    for (const GameModel& model : kGameModels) {
      for (const auto& [speed, yaw] : {std::pair(0.0, 60.0), {1.5, 90}, {1.5, 0}, {4.3, 270}, {4.3, 50}}) {
        SCOPED_TRACE(fmt::format("{} on 1:{} at {} a second towards {}", model.name, run, speed, yaw));
        const Tracks tracks = walk(model, speed, yaw, height);
        // A run has moments of flight, but no more of them on a slope.
        const double level = touching_on_the_level.try_emplace({model.name, speed}, tracks.touching).first->second;
        EXPECT_GT(tracks.touching, std::max(0.7 * level, 0.3));
        EXPECT_LT(tracks.deepest, 0.04 * std::max(model.height, 1.0F));
        EXPECT_LT(tracks.slide, 0.03 + 0.05 * speed);
      }
    }
  }
}

TEST_F(Crowded, DistantCharactersArePosedLessOftenAndTheAbsentAreForgotten) {
  stage_.land.raise({0, 0, 0}, 8, level);
  std::vector<Actor> actors{{.id = 7, .model = "wolf", .height = 1, .feet = {0.5, 0, 0.5}}};
  const auto poses_in_a_second = [&](double distance) {
    std::set<std::shared_ptr<const std::vector<glm::mat4>>> skins;
    for (int frame = 0; frame < 60; ++frame) {
      update(actors, {distance, 1, 0});
      skins.insert(crowd_.figures().at(0).skin);
    }
    return skins.size();
  };
  EXPECT_EQ(poses_in_a_second(5), 60U);
  EXPECT_NEAR(poses_in_a_second(50), 20, 1);
  EXPECT_NEAR(poses_in_a_second(100), 8, 1);

  update(actors, {0.5, 0.5, 0.5});
  EXPECT_TRUE(crowd_.figures().empty()) << "the camera is inside it";
  EXPECT_NEAR(crowd_.feet_of(7).value().y, 0, 0.1);
  update({}, {5, 1, 0});
  EXPECT_FALSE(crowd_.feet_of(7));
}

}  // namespace
}  // namespace wold
