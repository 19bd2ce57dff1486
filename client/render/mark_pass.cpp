#include "client/render/mark_pass.hpp"

namespace wold {

void MarkPass::draw(const Frame& frame) const {
  gl::draw_to(frame.targets.lit_target.id(), frame.view.size);
  const gl::Enabled near_faces(GL_CULL_FACE);
  if (frame.scene.outline && frame.scene.cracked > 0) draw_cracks(frame, *frame.scene.outline);
  if (!frame.scene.borders.empty()) draw_borders(frame);
}

void MarkPass::draw_cracks(const Frame& frame, const Outline& block) const {
  glm::dvec3 low = block[0];
  glm::dvec3 high = low;
  for (const glm::dvec3 corner : block) {
    low = glm::min(low, corner);
    high = glm::max(high, corner);
  }
  const Blending multiplying(GL_ZERO, GL_SRC_COLOR);
  cracks_.use();
  glUniform1f(2, frame.scene.cracked);
  draw_box(frame.view.relative((low + high) / 2.0), (high - low) / 2.0 + 0.01);
}

void MarkPass::draw_borders(const Frame& frame) const {
  constexpr glm::vec3 kOpen(1, 0.72F, 0.12F);
  constexpr glm::vec3 kClosed(1, 0.1F, 0.06F);
  constexpr float kHalfWidth = 0.2F;
  const Blending over(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  border_.use();
  for (const Border& border : frame.scene.borders) {
    const glm::vec3 half_line = (border.along_x ? glm::vec3(1, 0, 0) : glm::vec3(0, 0, 1)) * (kChunkSize / 2.0F);
    const glm::vec3 centre = frame.view.relative({border.start.x, frame.view.position.y, border.start.y}) + half_line;
    const glm::vec3 colour = border.may_build ? kOpen : kClosed;
    glUniform4f(2, colour.r, colour.g, colour.b, Scene::kBorderRange);
    draw_box(centre, half_line + glm::vec3(kHalfWidth, Scene::kBorderRange / 2, kHalfWidth));
  }
}

void MarkPass::draw_box(glm::vec3 centre, glm::vec3 half_size) const {
  glUniform3fv(0, 1, &centre.x);
  glUniform3fv(1, 1, &half_size.x);
  gl::draw_quads(no_vertices_, 6);
}

}  // namespace wold
