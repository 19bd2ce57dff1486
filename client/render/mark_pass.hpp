#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the G-buffer. Paints onto whatever lies in a box: the cracks in a block that is being dug, and claims' borders.
class MarkPass {
 public:
  void draw(const Frame& frame) const;

 private:
  void draw_cracks(const Frame& frame, const Outline& block) const;
  void draw_borders(const Frame& frame) const;
  void draw_box(glm::vec3 centre, glm::vec3 half_size) const;

  gl::Program cracks_{{"box.vert", "cracks.frag"}};
  gl::Program border_{{"box.vert", "border.frag"}};
  gl::VertexArray no_vertices_ = gl::make_vertex_array();
};

}  // namespace wold
