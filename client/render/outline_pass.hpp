#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads depth. Draws the edges of the targeted block over the picture in the bound framebuffer.
class OutlinePass {
 public:
  void draw(const Frame& frame) const;

 private:
  gl::Program program_{{"outline.vert", "outline.frag"}};
  gl::VertexArray no_vertices_ = gl::make_vertex_array();
};

}  // namespace wold
