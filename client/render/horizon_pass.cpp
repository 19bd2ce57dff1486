#include "client/render/horizon_pass.hpp"

#include <algorithm>

namespace wold {
namespace {

// Trees shrink away between these distances, and leave the woods to the land's colour.
constexpr float kTreesFullUntil = 650;
constexpr float kTreesEnd = 1000;

struct TreeCorner {
  glm::vec3 foot;  // from the camera
  uint8_t size;    // in hundredths
  uint8_t foliage;
  uint8_t corner;
  uint8_t chance;
};
static_assert(sizeof(TreeCorner) == 16);

}  // namespace

HorizonPass::HorizonPass() {
  gl::set_attributes(tree_layout_, 0, 0, {{3, GL_FLOAT, 0}, {4, GL_UNSIGNED_BYTE, offsetof(TreeCorner, size)}});
  glVertexArrayVertexBuffer(tree_layout_.id(), 0, tree_corners_.id(), 0, sizeof(TreeCorner));
}

void HorizonPass::attach(const Targets& targets) {
  depth_ = gl::make_texture(targets.size, GL_DEPTH_COMPONENT32F);
  target_ = gl::make_framebuffer({&targets.lit}, &depth_);
}

void HorizonPass::draw(const Frame& frame) {
  const glm::ivec2 size = frame.view.size;
  cache_.hold(frame.scene.horizon);
  glCopyImageSubData(frame.targets.depth.id(), GL_TEXTURE_2D, 0, 0, 0, 0, depth_.id(), GL_TEXTURE_2D, 0, 0, 0, 0,
                     size.x, size.y, 1);
  if (frame.scene.under_water) return;
  gl::draw_to(target_.id(), size);
  const gl::Enabled depth_test(GL_DEPTH_TEST);
  glDepthFunc(GL_GREATER);
  const std::vector<PatchInSight> visible = patches_in_sight(frame.scene, frame.view);
  draw_land(visible);
  draw_trees(frame, visible);
}

void HorizonPass::draw_land(const std::vector<PatchInSight>& visible) const {
  const gl::Enabled back_faces(GL_CULL_FACE);
  cache_.bind();
  for (const bool morphing : {false, true}) {
    (morphing ? morphing_land_ : land_).use();
    for (const auto& [patch, origin, distance, thinning, parts] : visible) {
      const std::optional<int> parent_slot = cache_.slot_of(patch->parent.get());
      if (parent_slot.has_value() != morphing) continue;
      const TileKey key = patch->shape->key();
      const int slot = cache_.slot_of(patch->shape.get()).value();
      glUniform4f(0, origin.x, origin.y, origin.z, key.size());
      glUniform1f(1, slot);
      if (morphing) glUniform4f(2, key.x & 1, key.z & 1, *parent_slot, patch->morph);
      cache_.draw(slot, thinning, parts);
    }
  }
}

void HorizonPass::draw_trees(const Frame& frame, const std::vector<PatchInSight>& visible) {
  const float end = std::min(kTreesEnd, 0.8F * frame.scene.horizon.blocks);
  const float start = kFadeStart * frame.scene.view_blocks;
  std::vector<TreeCorner> corners;
  for (const auto& [patch, origin, nearest, thinning, parts] : visible) {
    if (nearest > end) break;
    const auto now = [morph = patch->morph](TileShape::Height state) {
      return glm::mix(state.in_parent, state.own, morph);
    };
    for (const TileShape::Tree& tree : patch->shape->trees) {
      if (!parts[tree.part]) continue;
      const glm::vec3 foot = origin + glm::vec3(tree.place.x, now(tree.foot), tree.place.y);
      const float distance = glm::length(foot);
      // They grow as the real ones fade.
      const float size = now(tree.size) * glm::smoothstep(start, 0.5F * (start + frame.scene.view_blocks), distance) *
                         (1 - glm::smoothstep(end * kTreesFullUntil / kTreesEnd, end, distance));
      if (size < 0.1F) continue;
      const auto chance = static_cast<uint8_t>(std::fmod(1e4F * std::max(tree.size.own, tree.size.in_parent), 256.0F));
      for (const uint8_t corner : {0, 1, 2, 2, 1, 3}) {
        corners.push_back({foot, static_cast<uint8_t>(100 * size), tree.foliage, corner, chance});
      }
    }
  }
  if (corners.empty()) return;
  gl::stream<TreeCorner>(tree_corners_, corners);
  trees_.use();
  glBindVertexArray(tree_layout_.id());
  glDrawArrays(GL_TRIANGLES, 0, corners.size());
  gl::count_draw_call();
}

}  // namespace wold
