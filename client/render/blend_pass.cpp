#include "client/render/blend_pass.hpp"

namespace wold {

void BlendPass::draw(Frame& frame, TerrainMeshes& terrain, std::span<const TerrainMeshes::Placed> visible) const {
  glBindFramebuffer(GL_FRAMEBUFFER, target_.id());
  glViewport(0, 0, frame.view.size.x, frame.view.size.y);
  constexpr std::array<float, 4> kClear{};
  glClearNamedFramebufferfv(target_.id(), GL_COLOR, 0, kClear.data());

  // Depth is both tested and sampled here, which OpenGL 4.5 allows after a barrier while nothing writes it.
  glTextureBarrier();
  const gl::Enabled depth_test(GL_DEPTH_TEST);
  glDepthFunc(GL_GREATER);
  glDepthMask(GL_FALSE);
  const gl::Enabled blending(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);

  const std::vector far_to_near(visible.rbegin(), visible.rend());
  water_.use();
  terrain.draw(far_to_near, MeshLayer::kWater, frame.counts);
  const gl::Enabled culling(GL_CULL_FACE);
  glass_.use();
  terrain.draw(far_to_near, MeshLayer::kGlass, frame.counts);
  glDepthMask(GL_TRUE);
}

}  // namespace wold
