#pragma once

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Reads the G-buffer. Paints marks onto the land in `lit`, whatever its shape, and never onto a figure.
class DecalPass {
 public:
  DecalPass();

  // A dark patch under each figure that is too far away for the shadow maps, which take them up to `shadowed_blocks`.
  void draw_blobs(const Frame& frame, float shadowed_blocks) const;
  void draw_ring(const Frame& frame, const Ring& ring) const;

 private:
  // An ellipse on the ground.
  struct Decal {
    glm::vec3 centre;
    glm::vec2 radii;
    glm::vec2 ahead;  // the direction of the second radius
  };

  void draw(const Frame& frame, std::span<const Decal> decals) const;

  gl::Program blob_{{"decal.vert", "blob.frag"}};
  gl::Program ring_{{"decal.vert", "ring.frag"}};
  gl::Buffer decals_ = gl::make_buffer();
  gl::VertexArray layout_ = gl::make_vertex_array();
};

}  // namespace wold
