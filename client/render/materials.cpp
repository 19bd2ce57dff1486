#include "client/render/materials.hpp"

#include "client/gl/image.hpp"
#include "client/render/frame.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold {
namespace {

constexpr int kSize = 256;
constexpr int kLevels = 9;
// Coarser ones would fill in a card's clear corners.
constexpr int kLeafLevels = 5;

gl::Texture load_layers(const std::vector<std::string>& names, const std::string& ending, GLenum format) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D_ARRAY, 1, &id);
  gl::Texture texture(id);
  glTextureStorage3D(id, kLevels, format, kSize, kSize, names.size());
  for (size_t layer = 0; layer < names.size(); ++layer) {
    const std::filesystem::path file = resource_folder() / "textures" / (names[layer] + ending);
    const gl::Image image = gl::Image::load(file);
    if (image.size != glm::ivec2(kSize)) throw Error("{0} must be {1} by {1} pixels. Resize it.", file.string(), kSize);
    glTextureSubImage3D(id, 0, 0, 0, layer, kSize, kSize, 1, GL_RGBA, GL_UNSIGNED_BYTE, image.bytes.data());
  }
  glGenerateTextureMipmap(id);
  glTextureParameteri(id, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  return texture;
}

// Its bytes as they are, even those in sRGB.
gl::Texture view_of(const gl::Texture& texture, GLenum target, int levels, size_t first_layer = 0, size_t layers = 1) {
  // A view needs a name that has never been bound, which glCreateTextures does not give.
  GLuint id = 0;
  glGenTextures(1, &id);
  glTextureView(id, target, texture.id(), GL_RGBA8, 0, levels, first_layer, layers);
  glTextureParameteri(id, GL_TEXTURE_MIN_FILTER, levels > 1 ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR);
  return gl::Texture(id);
}

}  // namespace

Materials::Materials()
    : colours_(load_layers(block_names(), ".png", GL_SRGB8_ALPHA8)),
      surfaces_(load_layers(block_names(), ".surface.png", GL_RGBA8)),
      noise_(view_of(load_layers({"noise"}, ".png", GL_RGBA8), GL_TEXTURE_2D, kLevels)),
      coded_colours_(view_of(colours_, GL_TEXTURE_2D_ARRAY, kLevels, 0, kBlockKinds.size())),
      leaves_(view_of(colours_, GL_TEXTURE_2D_ARRAY, kLeafLevels, 0, kBlockKinds.size())),
      finest_noise_(view_of(noise_, GL_TEXTURE_2D, 1)) {
  pictures_.reserve(kBlockKinds.size());
  for (size_t id = 0; id < kBlockKinds.size(); ++id) pictures_.push_back(view_of(colours_, GL_TEXTURE_2D, kLevels, id));
}

void Materials::set_filters(const QualityProfile& profile) const {
  const auto fade_between_levels = [](const gl::Texture& texture, bool fades) {
    glTextureParameteri(texture.id(), GL_TEXTURE_MIN_FILTER,
                        fades ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
  };
  fade_between_levels(coded_colours_, profile.texture_taps() == 1);
  fade_between_levels(surfaces_, !profile.software);
  fade_between_levels(leaves_, !profile.software || profile.rich);

  if (GLAD_GL_EXT_texture_filter_anisotropic == 0) return;
  float most = 1;
  if (!profile.software) glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &most);
  for (const gl::Texture* texture : {&colours_, &coded_colours_, &surfaces_}) {
    glTextureParameterf(texture->id(), GL_TEXTURE_MAX_ANISOTROPY_EXT, std::min(profile.anisotropy, most));
  }
}

void Materials::bind() const {
  gl::bind_textures(kUnitMaterials, {&colours_, &surfaces_, &noise_});
  gl::bind_textures(kUnitMaterialViews, {&coded_colours_, &leaves_, &finest_noise_});
}

}  // namespace wold
