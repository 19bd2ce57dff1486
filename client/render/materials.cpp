#include "client/render/materials.hpp"

#include "client/gl/image.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold {
namespace {

constexpr int kSize = 256;
constexpr int kLevels = 9;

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

gl::Texture view_of_layer(const gl::Texture& array, size_t layer) {
  // A view needs a name that has never been bound, which glCreateTextures does not give.
  GLuint id = 0;
  glGenTextures(1, &id);
  glTextureView(id, GL_TEXTURE_2D, array.id(), GL_RGBA8, 0, kLevels, layer, 1);
  glTextureParameteri(id, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
  return gl::Texture(id);
}

}  // namespace

Materials::Materials()
    : colours(load_layers(block_names(), ".png", GL_SRGB8_ALPHA8)),
      surfaces(load_layers(block_names(), ".surface.png", GL_RGBA8)),
      noise(view_of_layer(load_layers({"noise"}, ".png", GL_RGBA8), 0)) {
  for (size_t id = 0; id < kBlockKinds.size(); ++id) pictures_.push_back(view_of_layer(colours, id));
}

void Materials::set_anisotropy(float most) const {
  if (GLAD_GL_EXT_texture_filter_anisotropic == 0) return;
  float limit = 1;
  glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &limit);
  for (const gl::Texture* texture : {&colours, &surfaces}) {
    glTextureParameterf(texture->id(), GL_TEXTURE_MAX_ANISOTROPY_EXT, std::min(most, limit));
  }
}

}  // namespace wold
