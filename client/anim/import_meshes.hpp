#pragma once

#include <assimp/scene.h>

#include <filesystem>
#include <map>

#include "client/anim/model.hpp"

namespace wold {

// Assimp's nodes, in the order of the model's.
struct SceneNodes {
  std::vector<const aiNode*> all;
  std::map<std::string, int> by_name;
};

// Fills in all but the nodes, which it needs, and the clips. Separate textures are looked for in the folder.
void import_meshes(const aiScene& scene, const SceneNodes& nodes, const std::filesystem::path& folder, Model& model);

inline glm::vec3 to_glm(const aiVector3D& vector) {
  return {vector.x, vector.y, vector.z};
}

inline glm::quat to_glm(const aiQuaternion& rotation) {
  return glm::normalize(glm::quat(rotation.w, rotation.x, rotation.y, rotation.z));
}

inline Transform transform_of(const aiMatrix4x4& matrix) {
  aiVector3D scale;
  aiQuaternion rotation;
  aiVector3D translation;
  matrix.Decompose(scale, rotation, translation);
  return {to_glm(translation), to_glm(rotation), to_glm(scale)};
}

}  // namespace wold
