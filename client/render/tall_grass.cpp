#include "client/render/tall_grass.hpp"

namespace wold {
namespace {

// Each tuft has its own range between these, so the meadow thins out instead of ending in a line.
constexpr float kShortestRange = 14;
constexpr float kLongestRange = 44;
// shaders/tuft.vert makes this many triangles of each.
constexpr int kTriangles = 9;

}  // namespace

TallGrass::TallGrass() {
  using gl::Attribute;
  gl::set_attributes(layout_, 0, 0,
                     {{3, GL_FLOAT, offsetof(Tuft, place)},
                      {4, GL_INT_2_10_10_10_REV, offsetof(Tuft, normal), Attribute::kNormalised},
                      {4, GL_UNSIGNED_BYTE, offsetof(Tuft, light), Attribute::kNormalised},
                      {4, GL_UNSIGNED_BYTE, offsetof(Tuft, turf)}});
  glVertexArrayBindingDivisor(layout_.id(), 0, 1);
  glVertexArrayVertexBuffer(layout_.id(), 0, instances_.id(), 0, sizeof(Tuft));
}

void TallGrass::gather(const View& view, const Terrain& terrain) {
  seen_.clear();
  const BlockPos eye = block_at(view.position);
  BlockBox{eye, eye}.grown(static_cast<int>(kLongestRange)).for_each_chunk([&](ChunkPos position) {
    const glm::vec3 origin = view.relative(position.origin());
    if (!may_be_visible(view.to_clip, origin - 2.0F, origin + (kChunkSize + 2.0F))) return;
    for (Tuft tuft : terrain.tufts(position)) {
      tuft.place += origin;
      const float share = tuft.chance / 255.0F;
      const float spare = glm::mix(kShortestRange, kLongestRange, share * share) - glm::length(tuft.place);
      const glm::vec4 clip = view.to_clip * glm::vec4(tuft.place, 1);
      if (spare <= 0 || std::max(std::abs(clip.x), std::abs(clip.y)) > clip.w + 2) continue;
      // It sinks into the turf before it goes.
      tuft.size = static_cast<uint8_t>(tuft.size * std::min(spare / 5, 1.0F));
      seen_.push_back(tuft);
    }
  });
  if (!seen_.empty()) gl::stream<Tuft>(instances_, seen_);
}

void TallGrass::draw() const {
  if (seen_.empty()) return;
  program_.use();
  glBindVertexArray(layout_.id());
  glDrawArraysInstanced(GL_TRIANGLES, 0, 3 * kTriangles, static_cast<GLsizei>(seen_.size()));
  gl::count_draw_call();
}

}  // namespace wold
