#pragma once

#include "client/render/far_culling.hpp"
#include "client/render/frame.hpp"
#include "client/render/tile_cache.hpp"

namespace wold {

// Reads depth, the sky table and the materials. Starts `lit` with the far land and its trees, wherever the chunks do
// not cover it, and leaves its own depth for the sky.
class HorizonPass {
 public:
  HorizonPass();

  void attach(const Targets& targets);
  void draw(const Frame& frame);
  const gl::Framebuffer& target() const { return target_; }

 private:
  void draw_land(const std::vector<PatchInSight>& visible) const;
  void draw_trees(const Frame& frame, const std::vector<PatchInSight>& visible);

  TileCache cache_;
  gl::Program land_{{"far_land.vert", "far_land.frag"}};
  gl::Program morphing_land_{{"far_land.vert", "far_land.frag"}, {"MORPHING"}};
  gl::Program trees_{{"far_tree.vert", "far_tree.frag"}};
  gl::Buffer tree_corners_ = gl::make_buffer();
  gl::VertexArray tree_layout_ = gl::make_vertex_array();
  gl::Texture depth_;
  gl::Framebuffer target_;
};

}  // namespace wold
