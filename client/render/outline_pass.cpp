#include "client/render/outline_pass.hpp"

namespace wold {

void OutlinePass::draw(const Frame& frame) const {
  if (!frame.scene.outline) return;
  std::array<glm::vec3, 8> corners{};
  for (size_t i = 0; i < corners.size(); ++i) corners[i] = frame.view.relative((*frame.scene.outline)[i]);
  const Blending over(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  program_.use();
  glUniform3fv(0, corners.size(), &corners[0].x);
  constexpr int kEdges = 12;
  gl::draw_quads(no_vertices_, kEdges);
}

}  // namespace wold
