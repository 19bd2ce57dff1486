#include "client/anim/import_materials.hpp"

#include <assimp/GltfMaterial.h>
#include <assimp/scene.h>
#include <stb_image.h>

#include <algorithm>
#include <map>
#include <optional>
#include <span>

#include "client/anim/import.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;

void check_size(glm::ivec2 size) {
  if (size.x <= kMostTexels && size.y <= kMostTexels) return;
  throw Error("a texture of {} by {} is larger than {} a side. Scale it down.", size.x, size.y, kMostTexels);
}

std::optional<ModelTexture> decode(std::string_view encoded) {
  const auto* bytes = reinterpret_cast<const stbi_uc*>(encoded.data());
  glm::ivec2 size(0);
  int channels = 0;
  stbi_info_from_memory(bytes, encoded.size(), &size.x, &size.y, &channels);
  check_size(size);
  auto* texels =
      reinterpret_cast<glm::u8vec4*>(stbi_load_from_memory(bytes, encoded.size(), &size.x, &size.y, &channels, 4));
  if (texels == nullptr) return std::nullopt;
  ModelTexture texture{size, {texels, texels + size.x * size.y}};
  stbi_image_free(texels);
  return texture;
}

std::optional<ModelTexture> read_embedded(const aiTexture& from) {
  if (from.mHeight == 0) return decode({reinterpret_cast<const char*>(from.pcData), from.mWidth});
  ModelTexture texture{{from.mWidth, from.mHeight}};
  check_size(texture.size);
  for (const aiTexel& texel : std::span(from.pcData, from.mWidth * from.mHeight)) {
    texture.texels.emplace_back(texel.r, texel.g, texel.b, texel.a);
  }
  return texture;
}

// glTF writes a space as %20.
std::string unescaped(std::string text) {
  for (size_t at = text.find('%'); at != std::string::npos && at + 2 < text.size(); at = text.find('%', at + 1)) {
    uint8_t code = 0;
    const char* end = text.data() + at + 3;
    if (std::from_chars(end - 2, end, code, 16).ptr == end) text.replace(at, 3, 1, static_cast<char>(code));
  }
  return text;
}

// Exporters often write a path on the maker's own computer, so the bare name is tried too.
std::optional<ModelTexture> read_separate(std::string name, const fs::path& folder) {
  std::ranges::replace(name, '\\', '/');
  const fs::path bare = fs::path(name).filename();
  for (const fs::path& file : {folder / name, folder / unescaped(name), folder / bare, folder / "textures" / bare}) {
    std::error_code absent;
    if (is_regular_file(file, absent)) return decode(read_file(file, kMostModelBytes));
  }
  return std::nullopt;
}

int add_texture(const aiScene& scene, const char* name, bool cut_out, const fs::path& folder, Model& model) {
  const aiTexture* embedded = scene.GetEmbeddedTexture(name);
  std::optional<ModelTexture> texture = embedded != nullptr ? read_embedded(*embedded) : read_separate(name, folder);
  if (!texture) {
    model.warnings.push_back(fmt::format(
        "the texture {} is missing or unreadable. Put it beside the model, as PNG or JPEG.", printable(name)));
    return -1;
  }
  if (!cut_out) {
    for (glm::u8vec4& texel : texture->texels) texel.a = UINT8_MAX;
  }
  check_limit(model.textures.size() + 1, kMostTextures, "textures");
  model.textures.push_back(*std::move(texture));
  return static_cast<int>(model.textures.size()) - 1;
}

template <typename Value>
Value property(const aiMaterial& material, const char* key, unsigned type, unsigned index, Value otherwise) {
  material.Get(key, type, index, otherwise);
  return otherwise;
}

glm::vec3 rgb_of(const aiColor3D& colour) {
  return {colour.r, colour.g, colour.b};
}

}  // namespace

// The G-buffer has one colour for both what a surface reflects and what it gives off.
void ImportedMaterial::paint(SkinVertex& vertex) const {
  const float strongest = std::max({emission.r, emission.g, emission.b});
  vertex.colour = glm::clamp(vertex.colour * colour, 0.0F, 1.0F);
  vertex.tinted = tinted;
  if (!(strongest > 0)) return;
  const float glow = std::min(strongest, 1.0F);
  vertex.colour = glm::mix(vertex.colour, emission / strongest, glow);
  vertex.glow = static_cast<uint8_t>(glow * UINT8_MAX);
}

std::vector<ImportedMaterial> import_materials(const aiScene& scene, const fs::path& folder, Model& model) {
  std::vector<ImportedMaterial> materials;
  std::map<std::pair<std::string, bool>, int> textures;
  for (const aiMaterial* from : std::span(scene.mMaterials, scene.mNumMaterials)) {
    ImportedMaterial& material = materials.emplace_back();
    const std::string name = lower_case(property(*from, AI_MATKEY_NAME, aiString()).C_Str());
    const std::string stem(name.substr(0, name.find('.')));
    material.tinted = stem == "tunic" ? 255 : (stem == "trim" ? 128 : 0);
    material.two_sided = property(*from, AI_MATKEY_TWOSIDED, 0) != 0;
    material.colour = rgb_of(property(*from, AI_MATKEY_COLOR_DIFFUSE, aiColor3D(1)));
    // With a texture of its own, the factor would light up the whole material.
    if (from->GetTextureCount(aiTextureType_EMISSIVE) == 0) {
      material.emission = rgb_of(property(*from, AI_MATKEY_COLOR_EMISSIVE, aiColor3D(0)));
    }

    aiString path;
    if (from->GetTexture(aiTextureType_DIFFUSE, 0, &path, nullptr, &material.uv_set) != AI_SUCCESS) continue;
    const std::string alpha_mode = property(*from, AI_MATKEY_GLTF_ALPHAMODE, aiString()).C_Str();
    const auto [entry, added] = textures.try_emplace({path.C_Str(), alpha_mode != "OPAQUE"});
    if (added) entry->second = add_texture(scene, path.C_Str(), entry->first.second, folder, model);
    material.texture = entry->second;
    // Only glTF multiplies the two; elsewhere a texture takes the colour's place.
    if (material.texture >= 0 && alpha_mode.empty()) material.colour = glm::vec3(1);
  }
  return materials;
}

}  // namespace wold
