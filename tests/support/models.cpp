#include "tests/support/models.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <nlohmann/json.hpp>

#include "shared/base/files.hpp"
#include "tests/support/process.hpp"

namespace wold::test {

namespace fs = std::filesystem;

fs::path game_models_folder() {
  return fs::path(program("wold")).parent_path().parent_path() / "share" / "wold" / "models";
}

fs::path reference_models_folder() {
  const fs::path chosen = environment("WOLD_REFERENCE_MODELS");
  return chosen.empty() ? fs::path(WOLD_SOURCE_FOLDER).parent_path() / "shared" / "models" : chosen;
}

fs::path write_snake(const fs::path& folder, int bones, float curl, const std::string& patch) {
  using Json = nlohmann::json;
  constexpr int kShorts = 5123;
  constexpr int kFloats = 5126;
  std::vector<glm::vec3> positions;
  std::vector<glm::vec2> uvs;
  std::vector<glm::u16vec4> joints;
  std::vector<uint16_t> indices;
  for (int edge = 0; edge <= bones; ++edge) {
    for (const float x : {-0.5F, 0.5F}) {
      positions.emplace_back(x, edge, 0);
      uvs.emplace_back(x + 0.5F, 1 - static_cast<float>(edge) / bones);
      joints.emplace_back(glm::clamp(edge + glm::ivec4(-2, -1, 0, 1), 0, bones - 1));
    }
    if (edge == bones) break;
    for (const int corner : {0, 1, 2, 2, 1, 3}) indices.push_back(2 * edge + corner);
  }

  Json document = Json::parse(R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 1]}],
      "nodes": [{"name": "ribbon", "mesh": 0, "skin": 0}], "materials": [{"name": "skin"}]})");
  std::string buffer;
  const auto add = [&](const auto& values, int component, const char* type) {
    const size_t bytes = values.size() * sizeof values[0];
    document["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", buffer.size()}, {"byteLength", bytes}});
    buffer.append(reinterpret_cast<const char*>(values.data()), bytes);
    const size_t index = document["accessors"].size();
    document["accessors"].push_back(
        {{"bufferView", index}, {"componentType", component}, {"type", type}, {"count", values.size()}});
    return index;
  };
  Json& primitive = document["meshes"][0]["primitives"][0] = {{"material", 0}};
  primitive["indices"] = add(indices, kShorts, "SCALAR");
  primitive["attributes"]["POSITION"] = add(positions, kFloats, "VEC3");
  primitive["attributes"]["TEXCOORD_0"] = add(uvs, kFloats, "VEC2");
  primitive["attributes"]["JOINTS_0"] = add(joints, kShorts, "VEC4");
  primitive["attributes"]["WEIGHTS_0"] =
      add(std::vector(joints.size(), glm::vec4(0.1, 0.4, 0.3, 0.2)), kFloats, "VEC4");

  const float half_turn = curl / bones / 2;
  Json& clip = document["animations"][0] = {{"name", "curl"}};
  clip["samplers"][0]["input"] = add(std::vector<float>{0, 2}, kFloats, "SCALAR");
  clip["samplers"][0]["output"] =
      add(std::vector<glm::vec4>{{0, 0, 0, 1}, {std::sin(half_turn), 0, 0, std::cos(half_turn)}}, kFloats, "VEC4");
  std::vector<glm::mat4> inverse_binds;
  for (int bone = 0; bone < bones; ++bone) {
    Json& node = document["nodes"][bone + 1] = {{"translation", {0, std::min(bone, 1), 0}}};
    if (bone + 1 < bones) node["children"].push_back(bone + 2);
    document["skins"][0]["joints"].push_back(bone + 1);
    clip["channels"].push_back({{"sampler", 0}, {"target", {{"node", bone + 1}, {"path", "rotation"}}}});
    inverse_binds.push_back(glm::translate(glm::mat4(1), glm::vec3(0, -bone, 0)));
  }
  document["skins"][0]["inverseBindMatrices"] = add(inverse_binds, kFloats, "MAT4");
  document["buffers"][0] = {{"uri", "snake.bin"}, {"byteLength", buffer.size()}};
  write_private_file(folder / "snake.bin", buffer);
  write_private_file(folder / "snake.gltf", document.patch(Json::parse(patch)).dump());
  return folder / "snake.gltf";
}

}  // namespace wold::test
