#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads depth. Writes how near and how far each 16×16 tile reaches.
class TileDepths {
 public:
  void attach(const Targets& targets) {
    glNamedBufferData(buffer_.id(), targets.tiles.x * targets.tiles.y * sizeof(glm::vec4), nullptr, GL_DYNAMIC_COPY);
    // Now, since the first round of culling names it before anything is measured.
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageTileDepths, buffer_.id());
  }

  void measure(const Frame& frame) const { program_.run(frame.targets.tiles.x * frame.targets.tiles.y); }

 private:
  gl::ComputeProgram program_{"tile_depths.comp"};
  gl::Buffer buffer_ = gl::make_buffer();
};

}  // namespace wold
