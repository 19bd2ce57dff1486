#pragma once

#include <filesystem>

#include "client/anim/model.hpp"

struct aiScene;

namespace wold {

struct ImportedMaterial {
  glm::vec3 colour{1};
  glm::vec3 emission{0};
  uint8_t tinted = 0;  // as a vertex has it
  bool two_sided = false;
  int texture = -1;
  unsigned uv_set = 0;

  void paint(SkinVertex& vertex) const;
};

// In the scene's order. Adds their textures to the model, and a warning for each that cannot be read.
std::vector<ImportedMaterial> import_materials(const aiScene& scene, const std::filesystem::path& folder, Model& model);

}  // namespace wold
