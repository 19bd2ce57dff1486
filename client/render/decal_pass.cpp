#include "client/render/decal_pass.hpp"

#include <cstddef>

namespace wold {
namespace {

constexpr int kBoxFaces = 6;
// How far a blob spreads beyond the body, in blocks.
constexpr float kPenumbra = 0.3F;

}  // namespace

DecalPass::DecalPass() {
  gl::set_attributes(layout_, 0, 0, {{3, GL_FLOAT, offsetof(Decal, centre)}, {4, GL_FLOAT, offsetof(Decal, radii)}});
  glVertexArrayVertexBuffer(layout_.id(), 0, decals_.id(), 0, sizeof(Decal));
  glVertexArrayBindingDivisor(layout_.id(), 0, kBoxFaces);
}

void DecalPass::draw_blobs(const Frame& frame, float shadowed_blocks) const {
  // A cascade fades out over its last fifth.
  const float nearest = 0.8F * shadowed_blocks;
  std::vector<Decal> blobs;
  blobs.reserve(frame.scene.figures.size());
  for (const Figure& figure : frame.scene.figures) {
    const glm::vec3 feet = frame.view.relative(figure.feet);
    if (glm::length(feet) < nearest) continue;
    const glm::vec2 ahead = glm::normalize(glm::vec2(figure.axes[2].x, figure.axes[2].z));
    blobs.push_back({feet, figure.footprint + std::min(kPenumbra, figure.height / 2), ahead});
  }
  if (blobs.empty()) return;
  const Blending multiplying(GL_ZERO, GL_SRC_COLOR);
  blob_.use();
  glUniform2f(0, nearest - 0.01F, shadowed_blocks);
  draw(frame, blobs);
}

void DecalPass::draw_ring(const Frame& frame, const Ring& ring) const {
  const Decal decal{frame.view.relative(ring.centre), glm::vec2(ring.radius), {0, 1}};
  const Blending over(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  ring_.use();
  glUniform3fv(0, 1, &ring.colour.x);
  draw(frame, {&decal, 1});
}

void DecalPass::draw(const Frame& frame, std::span<const Decal> decals) const {
  gl::stream<Decal>(decals_, decals);
  gl::draw_to(frame.targets.lit_target.id(), frame.view.size);
  const gl::Enabled near_faces(GL_CULL_FACE);
  gl::draw_quads(layout_, decals.size() * kBoxFaces);
}

}  // namespace wold
