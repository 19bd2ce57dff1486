#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "client/anim/load_model.hpp"
#include "client/anim/model_library.hpp"
#include "client/gl/image.hpp"
#include "shared/base/files.hpp"
#include "tests/support/files.hpp"
#include "tests/support/models.hpp"

namespace wold {
namespace {

using namespace test;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
namespace fs = std::filesystem;

constexpr const char* kTextured = R"([{"op": "add", "path": "/images", "value": [{"uri": "my%20skin.png"}]},
    {"op": "add", "path": "/textures", "value": [{"source": 0}]},
    {"op": "add", "path": "/materials/0/pbrMetallicRoughness", "value": {"baseColorTexture": {"index": 0}}}])";

std::vector<glm::mat4> skin_at(const Model& model, size_t clip, float seconds) {
  return skin_of(model, pose_at(model, model.clips.at(clip), seconds));
}

std::string refusal_of(const fs::path& file) {
  std::string said = error_of([&] { load_model(file); });
  EXPECT_THAT(said, AllOf(HasSubstr(file.string()), Not(HasSubstr("\n"))));
  return said;
}

TEST(Import, EveryReferencePoseMatches) {
  const fs::path folder = reference_models_folder();
  if (!exists(folder / "poses.json")) GTEST_SKIP() << "There are no reference models in " << folder;
  const auto poses = nlohmann::json::parse(read_text_file(folder / "poses.json"));
  ASSERT_FALSE(poses.empty());
  for (const nlohmann::json& pose : poses) {
    SCOPED_TRACE(pose.dump());
    const Model model = load_model(folder / pose["model"].get<std::string>());
    const auto skin = skin_at(model, pose["clip"], pose["time"]);
    const auto point = [&](const char* key) {
      return glm::vec3(pose[key][0].get<float>(), pose[key][1].get<float>(), pose[key][2].get<float>());
    };
    const Extent extent = extent_of(model, skin, kAllGear);
    const float tolerance = 0.005F * glm::distance(point("min"), point("max"));
    EXPECT_LT(glm::distance(extent.low, point("min")), tolerance);
    EXPECT_LT(glm::distance(extent.high, point("max")), tolerance);
    EXPECT_NEAR(area_of(model, skin) / pose["area"].get<double>(), 1, 0.005);
  }
}

TEST(Import, SkinnedFilesOfEachFormatMoveAtTheirOwnSpeed) {
  if (!exists(kAssimpModels)) GTEST_SKIP() << "assimp-testmodels is not installed";
  // The time of the last key, as each file states it.
  for (const auto& [name, seconds] : {std::pair("FBX/huesitos.fbx", 1.56),
                                      {"FBX/animation_with_skeleton.fbx", 0.8333},
                                      {"Collada/box_nested_animation.dae", 1.6667},
                                      {"glTF2/simple_skin/simple_skin.gltf", 5.5}}) {
    SCOPED_TRACE(name);
    const Model model = load_model(kAssimpModels / name);
    EXPECT_NEAR(model.clips.at(0).seconds, seconds, 0.001);
    const auto start = skin_at(model, 0, 0);
    const auto later = skin_at(model, 0, 0.2F * seconds);
    float furthest = 0;
    for (const SkinVertex& vertex : model.vertices) {
      furthest = std::max(furthest, glm::distance(skinned_position(vertex, start), skinned_position(vertex, later)));
    }
    EXPECT_GT(furthest, 0.01 * glm::length(extent_of(model, start, kAllGear).size()));
    EXPECT_NEAR(area_of(model, later) / area_of(model, skin_of(model, bind_pose(model))), 1, 0.3);
  }
  EXPECT_THAT(load_model(kAssimpModels / "Collada/library_animation_clips.dae").clips,
              ElementsAre(testing::Field(&Clip::name, "bend"), testing::Field(&Clip::name, "turn")));
  EXPECT_THAT(load_model(kAssimpModels / "X/anim_test.x").warnings, ElementsAre(HasSubstr("bones")));
  for (const char* textured :
       {"FBX/embedded_ascii/box.FBX", "Collada/duck.dae", "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb"}) {
    EXPECT_EQ(load_model(kAssimpModels / textured).textures.size(), 1U) << textured;
  }
}

TEST(Import, KeysTurnAtAnEvenRateOrJumpWhereTheFileSaysSo) {
  const TempFolder folder;
  const auto angle_at = [](const Model& model, float seconds) {
    const glm::vec3 tip = skinned_position(model.vertices.back(), skin_at(model, 0, seconds));
    return std::atan2(tip.z, tip.y);
  };
  const Model smooth = load_model(write_snake(folder.path(), 1, 2.8F));
  // A straight blend of the two quaternions would give 0.63 here.
  EXPECT_NEAR(angle_at(smooth, 0.5F), 0.7, 1e-4);
  EXPECT_NEAR(angle_at(smooth, 9), 2.8, 1e-4);
  const Model stepped = load_model(write_snake(
      folder.path(), 1, 2.8F, R"([{"op": "add", "path": "/animations/0/samplers/0/interpolation", "value": "STEP"}])"));
  EXPECT_NEAR(angle_at(stepped, 1.9F), 0, 1e-4);
  EXPECT_NEAR(angle_at(stepped, 2), 2.8, 1e-4);
}

TEST(Import, BonesNeedNoNamesOfTheirOwnAndTheBindPoseIsFoundAgain) {
  const TempFolder folder;
  const Model model = load_model(write_snake(folder.path(), 200, 6.2832F, R"([
      {"op": "add", "path": "/nodes/5/name", "value": "ribbon"}, {"op": "add", "path": "/nodes/9/name", "value": "ribbon"},
      {"op": "add", "path": "/nodes/100/rotation", "value": [0.6, 0, 0, 0.8]}])"));
  EXPECT_EQ(model.joints.size(), 200U);
  // It closes into a circle that is 200 around.
  const glm::vec3 curled = extent_of(model, skin_at(model, 0, 2), kAllGear).size();
  EXPECT_LT(glm::distance(curled, {1, 63.66, 63.66}), 0.2);
  EXPECT_GT(extent_of(model, skin_of(model, rest_pose(model)), kAllGear).size().z, 50);
  EXPECT_LT(glm::distance(extent_of(model, skin_of(model, bind_pose(model)), kAllGear).size(), {1, 200, 0}), 0.01);
}

TEST(Import, ReadsGearTunicsGlowAndSeparateTextures) {
  const TempFolder folder;
  const Model dressed = load_model(write_snake(folder.path(), 2, 1, R"([
      {"op": "add", "path": "/nodes/0/name", "value": "gear.sword.blade"},
      {"op": "add", "path": "/materials/0", "value": {"name": "Tunic", "emissiveFactor": [0, 1, 0]}}])"));
  EXPECT_THAT(dressed.gear, ElementsAre("sword"));
  EXPECT_EQ(gear_mask(dressed, {"hat", "sword"}), kBodyOnly | 1U << dressed.vertices[0].gear);
  EXPECT_EQ(dressed.vertices[0].tinted, 255);
  EXPECT_EQ(dressed.vertices[0].glow, 255);
  EXPECT_EQ(dressed.vertices[0].colour, glm::vec3(0, 1, 0));

  const fs::path file = write_snake(folder.path(), 2, 1, kTextured);
  EXPECT_THAT(load_model(file).warnings, ElementsAre(HasSubstr("skin.png is missing")));
  gl::Image{{1, 2}, 3, {200, 0, 0, 0, 0, 200}}.save_png(folder / "my skin.png");
  const Model painted = load_model(file);
  EXPECT_THAT(painted.textures.at(painted.parts[0].texture).texels,
              ElementsAre(glm::u8vec4(200, 0, 0, 255), glm::u8vec4(0, 0, 200, 255)));
  for (const SkinVertex& vertex : painted.vertices) EXPECT_FLOAT_EQ(vertex.uv.y, 1 - vertex.position.y / 2);
}

TEST(Import, CutOffFilesOfEachFormatAreRefusedByName) {
  const TempFolder folder;
  std::vector files{game_models_folder() / "wolf.glb", write_snake(folder.path(), 4, 1)};
  for (const char* name : {"FBX/huesitos.fbx", "FBX/cubes_with_names.fbx", "Collada/box_nested_animation.dae"}) {
    if (exists(kAssimpModels)) files.push_back(kAssimpModels / name);
  }
  for (const fs::path& file : files) {
    const std::string whole = read_file(file, kMostModelBytes);
    const fs::path cut = folder / ("cut" + file.extension().string());
    for (const size_t bytes : {size_t{7}, whole.size() / 7, whole.size() / 2, whole.size() * 9 / 10}) {
      write_private_file(cut, whole.substr(0, bytes));
      EXPECT_THAT(refusal_of(cut), HasSubstr("cut off")) << file << " at " << bytes;
    }
  }
  fs::resize_file(folder / "snake.bin", 100);
  EXPECT_THAT(refusal_of(folder / "snake.gltf"), HasSubstr("cut off"));
}

TEST(Import, MissingEmptyAndOverLimitFilesAreRefusedWithTheCause) {
  const TempFolder folder;
  EXPECT_THAT(refusal_of(folder / "absent.glb"), HasSubstr("No such file"));
  EXPECT_THAT(refusal_of(folder.path()), HasSubstr("directory"));
  write_private_file(folder / "big.fbx", "");
  EXPECT_THAT(refusal_of(folder / "big.fbx"), HasSubstr("empty"));
  fs::resize_file(folder / "big.fbx", kMostModelBytes + 1);
  EXPECT_THAT(refusal_of(folder / "big.fbx"), HasSubstr("64 MiB"));
  EXPECT_THAT(refusal_of(write_snake(folder.path(), kMostJoints + 1, 1)), HasSubstr("more than 1024 bones"));
  EXPECT_THAT(refusal_of(write_snake(folder.path(), kMostNodes, 1)), HasSubstr("more than 4096 nodes"));
  gl::Image{{kMostTexels + 1, 1}, 1, std::vector<uint8_t>(kMostTexels + 1)}.save_png(folder / "my skin.png");
  EXPECT_THAT(refusal_of(write_snake(folder.path(), 2, 1, kTextured)), HasSubstr("4097 by 1"));
}

TEST(Import, OutlivesFilesThatCrashAssimpOrAskForAllMemory) {
  const TempFolder folder;
  EXPECT_THAT(
      refusal_of(write_snake(folder.path(), 4, 1, R"([{"op": "remove", "path": "/skins/0/inverseBindMatrices"}])")),
      HasSubstr("damaged"));
  EXPECT_THAT(
      refusal_of(write_snake(folder.path(), 4, 1, R"([{"op": "add", "path": "/accessors/1/count", "value": 300000000},
      {"op": "remove", "path": "/accessors/1/bufferView"}])")),
      HasSubstr("damaged"));
}

TEST(ModelLibrary, PrefersTheFirstFolderAndLogsEachFailureOnce) {
  const TempFolder folder;
  fs::rename(write_snake(folder.path(), 3, 1), folder / "wolf.gltf");
  write_private_file(folder / "broken.glb", "glTF");
  fs::create_directory(folder / "inner");
  ModelLibrary library({folder.path(), game_models_folder()});
  EXPECT_EQ(library.find("wolf").model->joints.size(), 3U);
  EXPECT_EQ(library.find("boar").legs.size(), 4U);

  testing::internal::CaptureStderr();
  const Rig& stand_in = library.find("yeti");
  for (const char* name : {"yeti", "broken", "broken", "inner/../wolf", "inner/../wolf"})
    EXPECT_EQ(&library.find(name), &stand_in);
  const std::string logged = testing::internal::GetCapturedStderr();
  EXPECT_EQ(std::ranges::count(logged, '\n'), 3) << logged;
  EXPECT_THAT(logged, AllOf(HasSubstr("yeti.glb"), HasSubstr("broken.glb"), HasSubstr("no name for a model")));
  EXPECT_GT(stand_in.walk_speed, 0);
}

}  // namespace
}  // namespace wold
