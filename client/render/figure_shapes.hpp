#pragma once

#include "client/render/frame.hpp"

namespace wold {

// Players' bodies, each a few dozen tapered capsules, all drawn in one call.
class FigureShapes {
 public:
  FigureShapes();

  void pose(const Frame& frame);
  // With the program that is in use.
  void draw() const;

 private:
  gl::Buffer sphere_ = gl::make_buffer();
  gl::Buffer sphere_indices_ = gl::make_buffer();
  gl::Buffer capsules_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
  size_t index_count_ = 0;
  size_t capsule_count_ = 0;
};

}  // namespace wold
