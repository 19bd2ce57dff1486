#include "client/gl/image.hpp"

#include <fcntl.h>
#include <glad/gl.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold::gl {

Image Image::load(const std::filesystem::path& file) {
  const std::string encoded = read_file(file, 64 << 20);
  Image image;
  stbi_uc* pixels = stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(encoded.data()), encoded.size(),
                                          &image.size.x, &image.size.y, nullptr, image.channels);
  if (pixels == nullptr)
    throw Error("{} is not a picture ({}). Restore the file.", file.string(), stbi_failure_reason());
  image.bytes.assign(pixels, pixels + image.size.x * image.size.y * image.channels);
  stbi_image_free(pixels);
  return image;
}

void Image::save_png(const std::filesystem::path& file) const {
  // stb's own file writer does not notice a full disk.
  std::string encoded;
  const auto append = [](void* to, void* data, int count) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), count);
  };
  stbi_write_png_to_func(append, &encoded, size.x, size.y, channels, bytes.data(), size.x * channels);
  const FileDescriptor out(::open(file.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644));
  if (!out || !write_all(out.get(), encoded)) {
    throw Error("Cannot write {}: {}. Choose another place.", file.string(), last_system_error());
  }
}

Image Image::read_framebuffer(unsigned framebuffer, glm::ivec2 size) {
  Image image{size, 3, std::vector<uint8_t>(size.x * size.y * 3)};
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
  glPixelStorei(GL_PACK_ALIGNMENT, 1);
  glReadPixels(0, 0, size.x, size.y, GL_RGB, GL_UNSIGNED_BYTE, image.bytes.data());
  const auto row = [&](int y) { return image.bytes.begin() + y * size.x * 3; };
  for (int y = 0; y < size.y / 2; ++y) std::swap_ranges(row(y), row(y + 1), row(size.y - 1 - y));
  return image;
}

}  // namespace wold::gl
