#include "client/render/blob_pass.hpp"

namespace wold {

BlobPass::BlobPass() {
  gl::set_attributes(layout_, 0, 0, {{3, GL_FLOAT, 0}});
  glVertexArrayVertexBuffer(layout_.id(), 0, feet_.id(), 0, sizeof(glm::vec3));
  glVertexArrayBindingDivisor(layout_.id(), 0, 1);
}

void BlobPass::draw(const Frame& frame) const {
  std::vector<glm::vec3> feet;
  feet.reserve(frame.scene.figures.size());
  for (const Figure& figure : frame.scene.figures) feet.push_back(frame.view.relative(figure.feet));
  if (feet.empty()) return;
  gl::stream<glm::vec3>(feet_, feet);
  gl::draw_to(frame.targets.lit_target.id(), frame.view.size);
  const Blending multiplying(GL_ZERO, GL_SRC_COLOR);
  program_.use();
  gl::draw_quads(layout_, feet.size());
}

}  // namespace wold
