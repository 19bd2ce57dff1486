#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads depth. Darkens `lit` in a round patch under each figure, for when there are no shadow maps.
class BlobPass {
 public:
  BlobPass();

  void draw(const Frame& frame) const;

 private:
  gl::Program program_{{"blob.vert", "blob.frag"}};
  gl::Buffer feet_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
};

}  // namespace wold
