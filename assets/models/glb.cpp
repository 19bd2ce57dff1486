#include "assets/models/glb.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <glm/gtc/color_space.hpp>
#include <nlohmann/json.hpp>

namespace wold::sculpt {
namespace {

using nlohmann::json;

static_assert(std::endian::native == std::endian::little, "Numbers are copied into the file as they lie in memory.");

constexpr int kUnsignedShort = 5123;
constexpr int kFloat = 5126;
constexpr int kVertexBuffer = 34962;
constexpr int kIndexBuffer = 34963;

json to_array(glm::vec3 vector) {
  return {vector.x, vector.y, vector.z};
}

glm::vec3 linear(uint32_t srgb) {
  return glm::convertSRGBToLinear(glm::vec3(srgb >> 16, (srgb >> 8) & 255, srgb & 255) / 255.0F);
}

glm::vec3 face_colour(const Face& face) {
  const glm::vec3 at = face.centre();
  const float shade = std::sin(311 * std::abs(at.x) + 197 * at.y + 433 * at.z);
  return glm::min(linear(face.paint.srgb) * (1 + face.paint.mottle * shade), 1.0F);
}

std::string word(size_t value) {
  const auto bytes = std::bit_cast<std::array<char, 4>>(static_cast<uint32_t>(value));
  return {bytes.begin(), bytes.end()};
}

void pad(std::string& bytes, char filler) {
  bytes.resize((bytes.size() + 3) / 4 * 4, filler);
}

// Bone i is node i and joint i.
class Encoder {
 public:
  explicit Encoder(const Model& model) : model_(model), skeleton_(model.skeleton) {}

  std::string encode() {
    file_["asset"] = {{"version", "2.0"}, {"generator", "Wold sculpt-models"}};
    add_skeleton();
    const int body =
        add_node({{"name", model_.name}, {"mesh", add_mesh(model_.name, model_.body.faces, {})}, {"skin", 0}}, -1);
    for (const auto& [name, mesh] : model_.gear) add_gear(name, mesh);
    for (const Clip& clip : model_.clips) add_animation(clip);
    file_["scene"] = append("scenes", {{"nodes", {0, body}}});
    append("buffers", {{"byteLength", buffer_.size()}});

    std::string text = file_.dump();
    pad(text, ' ');
    const std::string chunks = word(text.size()) + "JSON" + text + word(buffer_.size()) + "BIN" + '\0' + buffer_;
    return "glTF" + word(2) + word(12 + chunks.size()) + chunks;
  }

 private:
  int append(const char* list, json item) {
    file_[list].push_back(std::move(item));
    return static_cast<int>(file_[list].size()) - 1;
  }

  template <typename Element>
  int add_accessor(const std::vector<Element>& elements, const char* type, int component = kFloat, int target = 0) {
    const size_t length = elements.size() * sizeof(Element);
    json view = {{"buffer", 0}, {"byteOffset", buffer_.size()}, {"byteLength", length}};
    if (target != 0) view["target"] = target;
    buffer_.append(reinterpret_cast<const char*>(elements.data()), length);
    pad(buffer_, '\0');
    return append("accessors", {{"bufferView", append("bufferViews", view)},
                                {"componentType", component},
                                {"count", elements.size()},
                                {"type", type}});
  }

  // glTF asks for the bounds of positions and of key times.
  int with_bounds(int accessor, const json& least, const json& most) {
    file_["accessors"][accessor].update({{"min", least}, {"max", most}});
    return accessor;
  }

  int add_node(json node, int parent) {
    const int index = append("nodes", std::move(node));
    if (parent >= 0) file_["nodes"][parent]["children"].push_back(index);
    return index;
  }

  void add_skeleton() {
    std::vector<int> joints;
    std::vector<glm::mat4> inverse_binds;
    for (int bone = 0; bone < skeleton_.size(); ++bone) {
      const json node = {{"name", skeleton_[bone].name}, {"translation", to_array(skeleton_.offset_from_parent(bone))}};
      joints.push_back(add_node(node, skeleton_[bone].parent));
      inverse_binds.push_back(glm::translate(glm::mat4(1), -skeleton_[bone].at));
    }
    append("skins",
           {{"joints", joints}, {"skeleton", 0}, {"inverseBindMatrices", add_accessor(inverse_binds, "MAT4")}});
  }

  int material(Finish finish) {
    if (!materials_.contains(finish)) {
      constexpr std::array kNames{"plain", "tunic", "glow", "trim"};
      json entry = {{"name", kNames[static_cast<int>(finish)]},
                    {"pbrMetallicRoughness", {{"metallicFactor", 0}, {"roughnessFactor", 0.9}}}};
      if (finish == Finish::kGlow) entry["emissiveFactor"] = to_array(linear(model_.glow_srgb));
      materials_[finish] = append("materials", entry);
    }
    return materials_[finish];
  }

  json primitive(const std::vector<Face>& faces, std::optional<int> rigid_on) {
    const glm::vec3 origin = rigid_on ? skeleton_[*rigid_on].at : glm::vec3(0);
    std::vector<glm::vec3> positions, normals, colours;
    std::vector<glm::u16vec4> joints;
    std::vector<glm::vec4> weights;
    std::vector<uint16_t> indices;
    glm::vec3 least = faces[0].corners[0].at - origin;
    glm::vec3 most = least;
    for (const Face& face : faces) {
      for (size_t i = 2; i < face.corners.size(); ++i) {
        for (const size_t corner : {size_t{0}, i - 1, i}) indices.push_back(positions.size() + corner);
      }
      for (const auto& [at, skin] : face.corners) {
        positions.push_back(at - origin);
        least = glm::min(least, positions.back());
        most = glm::max(most, positions.back());
        normals.push_back(face.normal());
        colours.push_back(face_colour(face));
        joints.emplace_back(skin.bone, skin.share > 0 ? skin.other : 0, 0, 0);
        weights.emplace_back(1 - skin.share, skin.share, 0, 0);
      }
    }
    json attributes;
    attributes["POSITION"] =
        with_bounds(add_accessor(positions, "VEC3", kFloat, kVertexBuffer), to_array(least), to_array(most));
    attributes["NORMAL"] = add_accessor(normals, "VEC3", kFloat, kVertexBuffer);
    attributes["COLOR_0"] = add_accessor(colours, "VEC3", kFloat, kVertexBuffer);
    if (!rigid_on) {
      attributes["JOINTS_0"] = add_accessor(joints, "VEC4", kUnsignedShort, kVertexBuffer);
      attributes["WEIGHTS_0"] = add_accessor(weights, "VEC4", kFloat, kVertexBuffer);
    }
    return {{"attributes", attributes},
            {"indices", add_accessor(indices, "SCALAR", kUnsignedShort, kIndexBuffer)},
            {"material", material(faces[0].paint.finish)}};
  }

  int add_mesh(const std::string& name, const std::vector<Face>& faces, std::optional<int> rigid_on) {
    std::map<Finish, std::vector<Face>> by_finish;
    for (const Face& face : faces) by_finish[face.paint.finish].push_back(face);
    json primitives;
    for (const auto& [finish, alike] : by_finish) primitives.push_back(primitive(alike, rigid_on));
    return append("meshes", {{"name", name}, {"primitives", primitives}});
  }

  void add_gear(const std::string& name, const Mesh& mesh) {
    std::map<int, std::vector<Face>> by_bone;
    for (const Face& face : mesh.faces) by_bone[face.corners[0].skin.bone].push_back(face);
    for (const auto& [bone, faces] : by_bone) {
      const std::string piece = "gear." + name + (by_bone.size() > 1 ? "." + skeleton_[bone].name : "");
      add_node({{"name", piece}, {"mesh", add_mesh(piece, faces, bone)}}, bone);
    }
  }

  void add_animation(const Clip& clip) {
    std::vector<float> times(clip.frames.size());
    for (size_t i = 0; i < times.size(); ++i) times[i] = clip.seconds * i / (times.size() - 1);
    const int input = with_bounds(add_accessor(times, "SCALAR"), json::array({0}), json::array({times.back()}));
    json samplers, channels;
    const auto add_channel = [&](int bone, const char* path, int output) {
      channels.push_back({{"sampler", samplers.size()}, {"target", {{"node", bone}, {"path", path}}}});
      samplers.push_back({{"input", input}, {"output", output}});
    };
    for (int bone = 0; bone < skeleton_.size(); ++bone) {
      std::vector<glm::vec4> turns;
      std::vector<glm::vec3> places, scales;
      for (const std::vector<Joint>& frame : clip.frames) {
        const auto& [turn, shift, scale] = frame[bone];
        const glm::vec4 xyzw(turn.x, turn.y, turn.z, turn.w);
        turns.push_back(!turns.empty() && glm::dot(turns.back(), xyzw) < 0 ? -xyzw : xyzw);
        places.push_back(skeleton_.offset_from_parent(bone) + shift);
        scales.push_back(scale);
      }
      const auto leaves = [](const std::vector<glm::vec3>& keys, glm::vec3 bind) {
        return std::ranges::any_of(keys, [&](glm::vec3 key) { return key != bind; });
      };
      add_channel(bone, "rotation", add_accessor(turns, "VEC4"));
      if (leaves(places, skeleton_.offset_from_parent(bone)))
        add_channel(bone, "translation", add_accessor(places, "VEC3"));
      if (leaves(scales, glm::vec3(1))) add_channel(bone, "scale", add_accessor(scales, "VEC3"));
    }
    append("animations", {{"name", clip.name}, {"samplers", samplers}, {"channels", channels}});
  }

  const Model& model_;
  const Skeleton& skeleton_;
  json file_;
  std::string buffer_;
  std::map<Finish, int> materials_;
};

}  // namespace

std::string encode_glb(const Model& model) {
  return Encoder(model).encode();
}

}  // namespace wold::sculpt
