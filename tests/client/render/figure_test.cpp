#include <gtest/gtest.h>

#include "client/anim/load_model.hpp"
#include "client/render/place_figure.hpp"
#include "tests/support/models.hpp"
#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

// Two blocks tall, at two thirds of its first clip.
Figure posed(const std::filesystem::path& file) {
  const Rig rig(load_model(file));
  const Clip& clip = rig.model->clips.at(0);
  const auto skin = skin_of(*rig.model, pose_at(*rig.model, clip, clip.seconds * 2 / 3));
  return place_figure(rig, std::make_shared<const std::vector<glm::mat4>>(skin), {0, 0, 0}, glm::mat3(2 / rig.height));
}

// The same pose as a rigid model, skinned by the CPU.
Figure baked(Figure figure) {
  Model model = *figure.model;
  for (SkinVertex& vertex : model.vertices) {
    vertex.normal = skinning(vertex, *figure.skin) * glm::vec4(vertex.normal, 0);
    vertex.position = skinned_position(vertex, *figure.skin);
    vertex.weights = {1, 0, 0, 0};
    vertex.joints = {0, 0, 0, 0};
  }
  figure.model = std::make_shared<const Model>(std::move(model));
  figure.skin = std::make_shared<const std::vector<glm::mat4>>(1, glm::mat4(1));
  return figure;
}

void expect_gpu_skins_like_cpu(Stage& stage, const std::filesystem::path& file) {
  const auto draw = [&](const Figure& figure) {
    // One more behind the camera, so that its joints are not the first in the buffer.
    stage.scene.figures = {standing_figure({0, 0, 30}), figure};
    stage.draw();
    std::vector<float> depths(stage.size.x * stage.size.y);
    glGetTextureImage(stage.renderer.targets().depth.id(), 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                      depths.size() * sizeof(float), depths.data());
    std::vector<glm::vec4> normals(depths.size());
    glGetTextureImage(stage.renderer.targets().normal.id(), 0, GL_RGBA, GL_FLOAT, normals.size() * sizeof(glm::vec4),
                      normals.data());
    return std::pair(depths, normals);
  };
  stage.look_at({1.2, 1.6, 2.4}, {0, 1, 0});
  const Figure figure = posed(file);
  const auto [gpu_depths, gpu_normals] = draw(figure);
  const auto [cpu_depths, cpu_normals] = draw(baked(figure));
  int covered = 0;
  int different = 0;
  for (size_t i = 0; i < gpu_depths.size(); ++i) {
    if (gpu_depths[i] == 0 && cpu_depths[i] == 0) continue;
    ++covered;
    const float millimetres = 1000 * std::abs(kNearPlane / gpu_depths[i] - kNearPlane / cpu_depths[i]);
    if (millimetres > 1 || glm::distance(gpu_normals[i], cpu_normals[i]) > 0.01) ++different;
  }
  EXPECT_GT(covered, 500) << file;
  // Rounding may give a pixel on an edge to the other triangle.
  EXPECT_LE(different, covered / 200) << file;
}

TEST(Figures, TheGpuSkinsAsTheCpuDoes) {
  Stage stage({480, 360});
  const TempFolder folder;
  expect_gpu_skins_like_cpu(stage, write_snake(folder.path(), 4, 2));
  expect_gpu_skins_like_cpu(
      stage, write_snake(folder.path(), 300, 2, R"([{"op": "add", "path": "/nodes/1/scale", "value": [100, 1, 1]}])"));
  for (const GameModel& model : kGameModels)
    expect_gpu_skins_like_cpu(stage, game_models_folder() / (model.name + std::string(".glb")));
}

TEST(Figures, TheGpuSkinsTheReferenceModelsAsTheCpuDoes) {
  const std::filesystem::path folder = reference_models_folder();
  if (!exists(folder)) GTEST_SKIP() << "There are no reference models in " << folder;
  Stage stage({480, 360});
  for (const char* name : {"fox.glb", "robot.glb"}) expect_gpu_skins_like_cpu(stage, folder / name);
}

class FiguresOnALawn : public testing::Test {
 protected:
  FiguresOnALawn() {
    stage_.land.raise(
        {0, 0, 0}, 20, [](int x, int) { return std::max(x, 0); }, Block::kGrass);
    stage_.land.fill({-4, 0, -2}, {-4, 4, -2}, Block::kPlanks);
    stage_.build();
    stage_.scene.time_of_day = 0.6;
    stage_.look_at({-2, 5, 5}, {-1, 0, 0});
    stage_.renderer.timing = PassTimer::Mode::kFinish;
  }

  Stage stage_;
};

TEST_F(FiguresOnALawn, OneModelIsOneDrawHoweverManyWearIt) {
  const auto draw_calls = [&](int count) {
    Figure figure = standing_figure({-2, 0, 0});
    stage_.scene.figures.clear();
    for (int i = 0; i < count; ++i, figure.feet.z -= 0.1) stage_.scene.figures.push_back(figure);
    stage_.draw();
    return stage_.renderer.figures().draw_calls;
  };
  draw_calls(0);
  const size_t bare = draw_calls(0);
  // The G-buffer, and two sets of two cascades. The land's shadows are not drawn again.
  EXPECT_EQ(draw_calls(1), bare + 5);
  EXPECT_EQ(draw_calls(50), bare + 5);
}

TEST_F(FiguresOnALawn, AShadowFollowsItsFigureAndLeavesTheLandsAsItWas) {
  const Radiance empty = stage_.lit();
  stage_.scene.figures = {standing_figure({-2, 0, 1})};
  const Radiance first = stage_.lit();
  for (const double x : {-3, -6, -9}) {
    stage_.scene.figures[0].feet = {x, 0, -1};
    EXPECT_GT(difference(stage_.lit(), first).first, 0.5);
  }
  stage_.scene.figures[0].feet = {-2, 0, 1};
  EXPECT_EQ(difference(stage_.lit(), first).first, 0);
  stage_.scene.figures.clear();
  EXPECT_EQ(difference(stage_.lit(), empty).first, 0);
}

TEST_F(FiguresOnALawn, ABlobStandsInBeyondTheShadowMaps) {
  stage_.look_at({-8, 50, 50}, {-8, 0, 0});
  stage_.scene.camera.vertical_fov_degrees = 5;
  const glm::ivec2 beside = stage_.pixel_of({-8, 0, 0.3});
  const float bare = luminance(stage_.lit().at(beside));
  stage_.scene.figures = {standing_figure({-8, 0, 0})};
  EXPECT_LT(luminance(stage_.lit().at(beside)), 0.8 * bare);
}

TEST_F(FiguresOnALawn, GearShowsOnlyWhenWorn) {
  stage_.scene.figures = {posed(game_models_folder() / "player.glb")};
  Figure& player = stage_.scene.figures[0];
  player.feet = {-1.5, 0, 2};
  const Radiance bare = stage_.lit();
  player.gear = kAllGear;
  EXPECT_GT(difference(stage_.lit(), bare).first, 0.3);
  Model stripped = *player.model;
  for (ModelPart& part : stripped.parts)
    std::erase_if(part.indices, [&](uint32_t i) { return stripped.vertices[i].gear != 0; });
  player.model = std::make_shared<const Model>(stripped);
  EXPECT_EQ(difference(stage_.lit(), bare).first, 0);
}

TEST_F(FiguresOnALawn, TheRingLiesOnTheSlopeAndNotOnFigures) {
  stage_.scene.figures = {standing_figure({-2.4, 0, 0})};
  const Radiance plain = stage_.lit();
  stage_.scene.ring = Ring{{0, 0, 0}, 2.5, {1, 0, 0}};
  const Radiance ringed = stage_.lit();
  const auto reddened = [&](glm::dvec3 point) {
    return ringed.at(stage_.pixel_of(point)).r - plain.at(stage_.pixel_of(point)).r;
  };
  EXPECT_GT(reddened({-1.62, 0, 1.62}), 0.5);
  EXPECT_GT(reddened({1.62, 1.12, 1.62}), 0.5);
  EXPECT_EQ(reddened({-0.3, 0, 0}), 0);
  EXPECT_EQ(reddened({-2.2, 0, 2.2}), 0);
  EXPECT_EQ(reddened({-2.3, 1.7, 0.1}), 0);
}

}  // namespace
}  // namespace wold
