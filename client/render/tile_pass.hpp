#pragma once

#include "client/render/tile_depths.hpp"

namespace wold {

// Reads the tiles' depths, the lamps and the fog spheres. Writes each tile's list of those that touch it, and the
// lists of the tiles that have any.
class TilePass {
 public:
  // shaders/tile.vert takes this number as LIST.
  enum class List { kLamps, kFog };

  TilePass();

  // Throws an Error if the driver has no room for so many tiles.
  void attach(const Targets& targets);
  void run(const Frame& frame, const TileDepths& depths) const;
  // Covers those tiles of `lit`, with a program whose vertex shader is tile.vert.
  void draw(const Frame& frame, List list) const;

 private:
  gl::ComputeProgram program_{"tile_lists.comp"};
  gl::Buffer lists_ = gl::make_buffer();
  gl::Buffer busy_ = gl::make_buffer();
  gl::Texture busy_texels_;
  gl::VertexArray no_vertices_ = gl::make_vertex_array();
};

}  // namespace wold
