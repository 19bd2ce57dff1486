#include <gmock/gmock.h>

#include <cstring>
#include <nlohmann/json.hpp>
#include <set>

#include "assets/models/creatures.hpp"
#include "assets/models/glb.hpp"

namespace wold::sculpt {
namespace {

using nlohmann::json;

const std::vector<Model>& models() {
  static const std::vector<Model> all = [] {
    std::vector<Model> sculpted(kCreatures.size());
    std::ranges::transform(kCreatures, sculpted.begin(), [](auto sculpt) { return sculpt(); });
    return sculpted;
  }();
  return all;
}

// Calls `check` on every model's clips of these names, or on all of them.
void each_clip(const std::set<std::string>& names, const std::function<void(const Model&, const Clip&)>& check) {
  for (const Model& model : models()) {
    for (const Clip& clip : model.clips) {
      SCOPED_TRACE(model.name + " " + clip.name);
      if (names.empty() || names.contains(clip.name)) check(model, clip);
    }
  }
}

Pose pose_at(const Model& model, const Clip& clip, size_t frame) {
  Pose pose(model.skeleton);
  pose.joints = clip.frames[frame];
  return pose;
}

float greatest_move(const Model& model, const Clip& clip, size_t from, size_t to) {
  const Pose before = pose_at(model, clip, from);
  const Pose after = pose_at(model, clip, to);
  float metres = 0;
  for (const Face& face : model.body.faces) {
    const auto& [at, skin] = face.corners[0];
    metres = std::max(metres, glm::distance(before.carry(skin.bone, at), after.carry(skin.bone, at)));
  }
  return metres;
}

struct Glb {
  explicit Glb(const Model& model) : bytes(encode_glb(model)), file(json::parse(bytes.substr(20, at<uint32_t>(12)))) {}

  template <typename Value>
  Value at(size_t offset) const {
    Value value{};
    std::memcpy(&value, &bytes.at(offset), sizeof value);
    return value;
  }

  template <typename Value>
  std::vector<Value> read(int accessor) const {
    const json& entry = file["accessors"][accessor];
    const size_t start =
        28 + at<uint32_t>(12) + file["bufferViews"][entry["bufferView"].get<int>()].value("byteOffset", 0);
    std::vector<Value> values(entry["count"].get<size_t>());
    for (size_t i = 0; i < values.size(); ++i) values[i] = at<Value>(start + i * sizeof(Value));
    return values;
  }

  std::vector<std::string> names(const char* list) const {
    std::vector<std::string> found;
    for (const json& item : file[list]) found.push_back(item["name"]);
    return found;
  }

  std::string bytes;
  json file;
};

TEST(SculptedModels, HaveTheClipsAndGearThatTheGameAsksFor) {
  for (const Model& model : models()) {
    const Glb glb(model);
    EXPECT_THAT(glb.names("animations"), testing::IsSupersetOf({"idle", "walk", "run", "attack", "hit", "death"}));
    if (model.name != "player") continue;
    EXPECT_THAT(glb.names("animations"), testing::IsSupersetOf({"dig", "jump", "swim"}));
    EXPECT_THAT(glb.names("materials"), testing::Contains("tunic"));
    EXPECT_THAT(glb.names("nodes"),
                testing::IsSupersetOf({"gear.club", "gear.iron_sword", "gear.crystal_sword", "gear.healing_potion",
                                       "gear.hide_armour.chest", "gear.iron_armour.chest"}));
  }
}

TEST(SculptedModels, AreWrittenWithUnitWeightsAndNormalsWithinTheTriangleBudget) {
  for (const Model& model : models()) {
    SCOPED_TRACE(model.name);
    const Glb glb(model);
    EXPECT_EQ(glb.at<uint32_t>(8), glb.bytes.size());
    EXPECT_EQ(glb.at<uint32_t>(12) % 4, 0U);
    size_t triangles = 0;
    for (const json& primitive : glb.file["meshes"][0]["primitives"]) {
      triangles += glb.read<uint16_t>(primitive["indices"]).size() / 3;
      for (const glm::vec4 weights : glb.read<glm::vec4>(primitive["attributes"]["WEIGHTS_0"])) {
        ASSERT_NEAR(glm::dot(glm::abs(weights), glm::vec4(1)), 1, 1e-6);
      }
      for (const glm::vec3 normal : glb.read<glm::vec3>(primitive["attributes"]["NORMAL"])) {
        ASSERT_NEAR(glm::length(normal), 1, 1e-4);
      }
    }
    EXPECT_THAT(triangles, testing::AllOf(testing::Ge(600U), testing::Le(1500U)));
  }
}

TEST(SculptedModels, LoopsClose) {
  each_clip({"idle", "walk", "run", "swim", "dig"}, [](const Model& model, const Clip& clip) {
    EXPECT_LT(greatest_move(model, clip, 0, clip.frames.size() - 1), 0.001);
    EXPECT_GT(greatest_move(model, clip, 0, clip.frames.size() / 3), 0.01);
  });
}

TEST(SculptedModels, PlantedFeetKeepTheGroundsHeightAndSpeed) {
  each_clip({"walk", "run"}, [](const Model& model, const Clip& clip) {
    const size_t intervals = clip.frames.size() - 1;
    const glm::vec3 ground_move(0, 0, -clip.ground_speed * clip.seconds / intervals);
    for (int foot = 0; foot < model.skeleton.size(); ++foot) {
      const Bone& bone = model.skeleton[foot];
      if (!bone.name.starts_with("foot.")) continue;
      size_t planted = 0;
      for (size_t i = 0; i < intervals; ++i) {
        const glm::vec3 from = pose_at(model, clip, i).place(foot);
        const glm::vec3 to = pose_at(model, clip, i + 1).place(foot);
        if (std::max(std::abs(from.y - bone.at.y), std::abs(to.y - bone.at.y)) > 1e-4) continue;
        ++planted;
        EXPECT_LT(glm::distance(to - from, ground_move), 1e-3) << bone.name << " slides at key " << i;
      }
      // A leg too short for its stride would leave the ground early.
      EXPECT_GE(planted + 2, clip.planted * intervals) << bone.name;
    }
  });
}

TEST(SculptedModels, NothingSinksIntoTheGround) {
  each_clip({}, [](const Model& model, const Clip& clip) {
    for (size_t i = 0; i < clip.frames.size(); i += 2) {
      ASSERT_GT(pose_at(model, clip, i).lowest(model.body), clip.name == "death" ? -0.05 : -0.02) << "at key " << i;
    }
  });
}

TEST(SculptedModels, TheDeadLieStillOnTheGround) {
  each_clip({"death"}, [](const Model& model, const Clip& clip) {
    const size_t last = clip.frames.size() - 1;
    const Pose lying = pose_at(model, clip, last);
    // A limb or an antler must not prop the body up.
    Mesh trunk = model.body;
    std::erase_if(trunk.faces, [&](const Face& face) {
      const std::string& bone = model.skeleton[face.corners[0].skin.bone].name;
      return bone != "body" && bone != "hips" && bone != "spine" && bone != "chest" && bone != "abdomen";
    });
    EXPECT_LT(lying.lowest(trunk), 0.02);
    EXPECT_LT((lying.orientation(0) * glm::vec3(0, 1, 0)).y, 0.3);
    EXPECT_LT(greatest_move(model, clip, last - 1, last), 0.002);
  });
}

}  // namespace
}  // namespace wold::sculpt
