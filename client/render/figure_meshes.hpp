#pragma once

#include <map>

#include "client/gl/program.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Figures' models on the GPU, which skins them. All figures of one model are one draw for each of its parts.
class FigureMeshes {
 public:
  // A figure of this frame.
  struct Placed {
    const Figure* figure;
    glm::vec3 middle;  // from the camera
    uint32_t first_joint;
    uint64_t digest;  // differs whenever its shadow would
  };
  using Selection = std::vector<const Placed*>;

  FigureMeshes();

  // Uploads this frame's poses and any new model, and lets go of models that nobody holds.
  void pose(const Frame& frame);
  // Those that may lie between the side planes of a projection.
  Selection select(const glm::mat4& to_clip) const;

  void draw_surfaces(const Selection& figures) const;
  void draw_shadows(const Selection& figures, const glm::mat4& to_clip) const;

 private:
  // Where a part's indices start, in bytes.
  struct Part {
    size_t offset;
    size_t shadow_offset;
  };

  struct Mesh {
    explicit Mesh(const std::shared_ptr<const Model>& from);

    std::weak_ptr<const Model> model;
    gl::Buffer vertices = gl::make_buffer();
    gl::Buffer indices = gl::make_buffer();
    std::vector<Part> parts;
    std::vector<gl::Texture> textures;
  };

  void draw(const Selection& figures, bool shadows) const;

  gl::Program plain_{{"figure.vert", "figure.frag"}};
  gl::Program textured_{{"figure.vert", "figure.frag"}, {"TEXTURED"}};
  gl::Program shadow_{{"figure.vert", "shadow.frag"}, {"SHADOW"}};
  gl::VertexArray layout_ = gl::make_vertex_array();
  gl::Buffer instances_ = gl::make_buffer();
  gl::Buffer joints_ = gl::make_buffer();
  gl::Texture joint_rows_;
  std::map<const Model*, Mesh> meshes_;
  std::vector<Placed> placed_;  // those of one model together, the nearest first
};

}  // namespace wold
