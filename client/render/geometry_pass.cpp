#include "client/render/geometry_pass.hpp"

namespace wold {

void GeometryPass::attach(const Targets& targets) {
  target_ = gl::make_framebuffer({&targets.colour, &targets.normal}, &targets.depth);
}

void GeometryPass::draw(Frame& frame, TerrainMeshes& terrain, std::span<const TerrainMeshes::Placed> visible,
                        const FigureShapes& figures) const {
  glBindFramebuffer(GL_FRAMEBUFFER, target_.id());
  glViewport(0, 0, frame.view.size.x, frame.view.size.y);
  // Depth 0 is the sky, where nothing reads the colours, so they need no clearing.
  constexpr float kInfinitelyFar = 0;
  glClearNamedFramebufferfv(target_.id(), GL_DEPTH, 0, &kInfinitelyFar);
  const gl::Enabled depth_test(GL_DEPTH_TEST);
  const gl::Enabled culling(GL_CULL_FACE);
  glDepthFunc(GL_GREATER);
  figures_.use();
  figures.draw(frame.counts);
  terrain_.use();
  terrain.draw(visible, MeshLayer::kOpaque, frame.counts);
}

}  // namespace wold
