#include "client/anim/import.hpp"

#include <assimp/DefaultIOSystem.h>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>

#include <assimp/Importer.hpp>

#include "client/anim/import_meshes.hpp"
#include "client/anim/model_source.hpp"
#include "client/anim/pose.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

// Assimp leaves the rate at 0 where a format has none, and then means this.
constexpr double kUsualTicksPerSecond = 25;

// The disk, except that one file has other bytes.
class Substitution : public Assimp::DefaultIOSystem {
 public:
  Substitution(std::string file, std::string_view bytes) : file_(std::move(file)), bytes_(bytes) {}

  Assimp::IOStream* Open(const char* file, const char* mode) override {
    if (file != file_) return DefaultIOSystem::Open(file, mode);
    return new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(bytes_.data()), bytes_.size());
  }

 private:
  std::string file_;
  std::string_view bytes_;
};

void add_nodes(const aiNode& from, int parent, const ModelSource& source, SceneNodes& nodes, Model& model) {
  const int index = static_cast<int>(model.nodes.size());
  check_limit(index + 1, kMostNodes, "nodes");
  const Transform rest = transform_of(from.mTransformation);
  model.nodes.push_back({printable(source.own_name(from.mName.C_Str())), parent, rest, rest});
  nodes.all.push_back(&from);
  // Where a bone and a mesh share a name, weights and keys mean the bone.
  const auto [entry, added] = nodes.by_name.try_emplace(from.mName.C_Str(), index);
  if (!added && nodes.all[entry->second]->mNumMeshes > 0 && from.mNumMeshes == 0) entry->second = index;
  for (const aiNode* child : std::span(from.mChildren, from.mNumChildren))
    add_nodes(*child, index, source, nodes, model);
}

template <typename Key>
auto track_of(const Key* keys, size_t count, double ticks_per_second, bool stepped) {
  Track<decltype(to_glm(keys->mValue))> track{.stepped = stepped};
  for (const Key& key : std::span(keys, count)) {
    const auto seconds = static_cast<float>(key.mTime / ticks_per_second);
    const auto value = to_glm(key.mValue);
    if (!std::isfinite(seconds + glm::length(value))) throw damaged("a key is not a number");
    if (!track.seconds.empty() && seconds < track.seconds.back()) continue;
    track.seconds.push_back(seconds);
    track.values.push_back(value);
  }
  return track;
}

Clip clip_of(const aiAnimation& from, size_t index, const ModelSource& source, const SceneNodes& nodes) {
  const double rate = from.mTicksPerSecond > 0 ? from.mTicksPerSecond : kUsualTicksPerSecond;
  Clip clip{printable(from.mName.C_Str()), static_cast<float>(std::max(from.mDuration, 0.0) / rate)};
  if (!std::isfinite(clip.seconds)) throw damaged("a clip's length is not a number");
  for (const aiNodeAnim* keys : std::span(from.mChannels, from.mNumChannels)) {
    const auto node = nodes.by_name.find(keys->mNodeName.C_Str());
    if (node == nodes.by_name.end()) continue;
    const auto stepped = [&](const char* path) { return source.stepped.contains({index, node->first, path}); };
    clip.channels.push_back({node->second,
                             track_of(keys->mPositionKeys, keys->mNumPositionKeys, rate, stepped("translation")),
                             track_of(keys->mRotationKeys, keys->mNumRotationKeys, rate, stepped("rotation")),
                             track_of(keys->mScalingKeys, keys->mNumScalingKeys, rate, stepped("scale"))});
  }
  return clip;
}

Error refusal(std::string_view reason) {
  if (reason.find("bad_alloc") != std::string_view::npos) return damaged("it asks for too much memory");
  reason = trim(reason.substr(0, std::min<size_t>(reason.find('\n'), 200)));
  if (reason.ends_with('.')) reason.remove_suffix(1);
  return damaged(printable(reason));
}

}  // namespace

Model import_model(const std::filesystem::path& file) {
  const ModelSource source = ModelSource::read(file);
  Assimp::Importer importer;
  if (!source.bytes.empty()) importer.SetIOHandler(new Substitution(file.string(), source.bytes));
  // With pivots as nodes of their own, Assimp 5.2 applies some of them twice in an animated skeleton.
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, false);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
  const aiScene* scene = importer.ReadFile(file.string(), aiProcess_Triangulate | aiProcess_FlipUVs);
  if (scene == nullptr || scene->mRootNode == nullptr) throw refusal(importer.GetErrorString());

  Model model;
  SceneNodes nodes;
  add_nodes(*scene->mRootNode, -1, source, nodes, model);
  import_meshes(*scene, nodes, file.parent_path(), model);
  if (model.vertices.empty()) throw Error("it has no triangles. Export it with its meshes.");
  check_limit(scene->mNumAnimations, kMostClips, "clips");
  for (size_t i = 0; i < scene->mNumAnimations; ++i)
    model.clips.push_back(clip_of(*scene->mAnimations[i], i, source, nodes));
  for (size_t i = 0; i < model.clips.size(); ++i) {
    std::string& name = model.clips[i].name;
    if (source.clip_names.size() == model.clips.size()) name = printable(source.clip_names[i]);
    if (name.empty()) name = fmt::format("clip {}", i);
  }
  if (!std::isfinite(area_of(model, skin_of(model, rest_pose(model))))) throw damaged("a position is not a number");
  return model;
}

}  // namespace wold
