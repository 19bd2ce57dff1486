#pragma once

#include "client/gl/program.hpp"
#include "client/render/figure_shapes.hpp"
#include "client/render/terrain_meshes.hpp"

namespace wold {

// Reads the meshes and materials. Writes the G-buffer: colour, normal and depth.
class GeometryPass {
 public:
  void attach(const Targets& targets);
  void draw(Frame& frame, TerrainMeshes& terrain, std::span<const TerrainMeshes::Placed> visible,
            const FigureShapes& figures) const;

 private:
  gl::Program terrain_{{"terrain.vert", "terrain.frag"}};
  gl::Program figures_{{"figure.vert", "figure.frag"}};
  gl::Framebuffer target_;
};

}  // namespace wold
