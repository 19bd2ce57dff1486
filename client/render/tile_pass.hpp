#pragma once

#include "client/render/tile_depths.hpp"

namespace wold {

// Reads the tiles' depths, the lamps and the fog spheres. Writes each tile's list of those that touch it.
class TilePass {
 public:
  // Two counts, 126 lamps and 32 fog spheres, as in shaders/lib/tiles.glsl.
  static constexpr size_t kWordsPerTile = 160;

  void attach(const Targets& targets) {
    glNamedBufferData(lists_.id(), targets.tiles.x * targets.tiles.y * kWordsPerTile * sizeof(GLuint), nullptr,
                      GL_DYNAMIC_COPY);
  }

  void run(const Frame& frame, const TileDepths& depths) const {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, kStorageTileLists, lists_.id());
    // With nothing to list, no shader reads the lists.
    if (frame.lamps + frame.fog_spheres == 0) return;
    depths.measure(frame);
    program_.run(frame.targets.tiles.x * frame.targets.tiles.y);
  }

 private:
  gl::ComputeProgram program_{"tile_lists.comp"};
  gl::Buffer lists_ = gl::make_buffer();
};

}  // namespace wold
