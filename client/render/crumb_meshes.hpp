#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Debris as small tumbling cubes of their block's material, for the G-buffer.
class CrumbMeshes {
 public:
  CrumbMeshes();

  void draw(const Frame& frame) const;

 private:
  gl::Program program_{{"crumb.vert", "crumb.frag"}};
  gl::Buffer crumbs_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
};

}  // namespace wold
