#pragma once

#include "client/render/blend_pass.hpp"
#include "client/render/geometry_pass.hpp"
#include "client/render/lighting_pass.hpp"
#include "client/render/materials.hpp"
#include "client/render/outline_pass.hpp"
#include "client/render/output_pass.hpp"
#include "client/render/pass_timer.hpp"
#include "client/render/sky_table.hpp"

namespace wold {

// The deferred renderer: the passes, in order. For the thread that has the context.
class Renderer {
 public:
  // Framebuffer 0 is the window. The size is at least 1 by 1.
  void draw(const Scene& scene, TerrainMeshes& terrain, glm::ivec2 size, GLuint framebuffer = 0);

  const Materials& materials() const { return materials_; }
  const DrawCounts& counts() const { return counts_; }
  const std::vector<PassTime>& pass_times() const { return timer_.times(); }

  PassTimer::Mode timing = PassTimer::Mode::kOff;

 private:
  void resize(glm::ivec2 size);
  void prepare(const Frame& frame);

  Materials materials_;
  SkyTable sky_;
  FigureShapes figures_;
  gl::Buffer uniforms_ = gl::make_buffer();
  std::optional<Targets> targets_;
  GeometryPass geometry_;
  LightingPass lighting_;
  BlendPass blend_;
  OutputPass output_;
  OutlinePass outline_;
  PassTimer timer_;
  DrawCounts counts_;
};

}  // namespace wold
