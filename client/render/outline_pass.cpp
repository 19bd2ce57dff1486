#include "client/render/outline_pass.hpp"

namespace wold {

void OutlinePass::draw(Frame& frame) const {
  if (!frame.scene.outline) return;
  std::array<glm::vec3, 8> corners{};
  for (size_t i = 0; i < corners.size(); ++i) corners[i] = frame.view.relative((*frame.scene.outline)[i]);
  const gl::Enabled blending(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  program_.use();
  glUniform3fv(0, corners.size(), &corners[0].x);
  glBindVertexArray(no_vertices_.id());
  constexpr int kEdges = 12;
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, kEdges);
  ++frame.counts.draw_calls;
}

}  // namespace wold
