#pragma once

#include <cstdint>
#include <filesystem>
#include <glm/vec2.hpp>
#include <vector>

namespace wold::gl {

// Eight bits a channel, with the top row first.
struct Image {
  glm::ivec2 size{0};
  int channels = 4;
  std::vector<uint8_t> bytes;

  // Both throw an Error that names the file.
  static Image load(const std::filesystem::path& file);
  void save_png(const std::filesystem::path& file) const;

  static Image read_framebuffer(unsigned framebuffer, glm::ivec2 size);
};

}  // namespace wold::gl
