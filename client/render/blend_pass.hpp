#pragma once

#include "client/gl/program.hpp"
#include "client/render/terrain_meshes.hpp"

namespace wold {

// Reads depth, the sky table and the materials. Writes water and glass, premultiplied, to `blend`.
class BlendPass {
 public:
  void attach(const Targets& targets) { target_ = gl::make_framebuffer({&targets.blend}, &targets.depth); }
  void draw(Frame& frame, TerrainMeshes& terrain, std::span<const TerrainMeshes::Placed> visible) const;

 private:
  gl::Program water_{{"terrain.vert", "water.frag"}};
  gl::Program glass_{{"terrain.vert", "glass.frag"}};
  gl::Framebuffer target_;
};

}  // namespace wold
