#pragma once

#include "client/render/crumb_meshes.hpp"
#include "client/render/draw_list.hpp"
#include "client/render/figure_meshes.hpp"
#include "client/render/tall_grass.hpp"
#include "client/render/tile_depths.hpp"

namespace wold {

// Reads the meshes and materials. Writes the G-buffer, and switches off the list's parts that are hidden.
//
// It first draws the parts that were seen last frame, then tests every part against that depth, and draws those that
// have come into sight. So nothing appears a frame late, and the CPU never waits for an answer.
class GeometryPass {
 public:
  explicit GeometryPass(const QualityProfile& profile);

  void attach(const Targets& targets);
  void draw(const Frame& frame, const DrawList& chunks, const FigureMeshes& figures, const TallGrass& grass,
            const TileDepths& depths) const;

 private:
  void draw_land(const DrawList& chunks) const;
  void cull(const DrawList& chunks, bool by_depth) const;

  CrumbMeshes crumbs_;
  gl::Program terrain_;
  gl::Program foliage_{{"terrain.vert", "foliage.frag"}};
  gl::ComputeProgram cull_{"cull.comp"};
  gl::Buffer seen_ = gl::make_buffer();
  gl::Framebuffer target_;
};

}  // namespace wold
