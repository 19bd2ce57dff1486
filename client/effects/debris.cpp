#include "client/effects/debris.hpp"

#include <cmath>

namespace wold {
namespace {

constexpr size_t kMostCrumbs = 256;
constexpr float kGravity = 18;
constexpr float kLongestStepSeconds = 0.02F;

void move(Debris::Crumb& crumb, BlockReader& blocks, float seconds) {
  crumb.velocity.y -= kGravity * seconds;
  crumb.turn += 3 * seconds * std::hypot(crumb.velocity.x, crumb.velocity.z);
  for (int axis = 0; axis < 3; ++axis) {
    glm::dvec3 next = crumb.at;
    next[axis] += crumb.velocity[axis] * seconds;
    if (is_solid(blocks.get(block_at(next)))) {
      crumb.velocity *= 0.6F;
      crumb.velocity[axis] *= -0.5F;
    } else {
      crumb.at = next;
    }
  }
}

}  // namespace

void Debris::update(const BlockSource& land, std::span<const Happening> happenings, double seconds) {
  BlockReader blocks(land);
  for (Crumb& crumb : crumbs_) crumb.seconds_left -= seconds;
  std::erase_if(crumbs_, [](const Crumb& crumb) { return crumb.seconds_left <= 0; });
  const int steps = static_cast<int>(std::ceil(seconds / kLongestStepSeconds));
  for (Crumb& crumb : crumbs_) {
    for (int step = 0; step < steps; ++step) move(crumb, blocks, seconds / steps);
  }
  for (const Happening& happening : happenings) {
    if (is_fog(happening.block)) continue;
    if (happening.kind == Happening::Kind::kChip) scatter(happening, 5, 0.08F, 0.06F);
    if (happening.kind == Happening::Kind::kBreak) scatter(happening, 22, 0.4F, 0.12F);
    if (happening.kind == Happening::Kind::kSplash) scatter(happening, 18, 0.4F, 0.06F);
  }
}

void Debris::scatter(const Happening& from, int count, float spread, float size) {
  const auto between = [this](float low, float high) { return std::uniform_real_distribution(low, high)(random_); };
  for (; count > 0 && crumbs_.size() < kMostCrumbs; --count) {
    const glm::vec3 way{between(-1, 1), between(-1, 1), between(-1, 1)};
    crumbs_.push_back({from.at + glm::dvec3(way * spread), 1.7F * way + glm::vec3(0, 3.4F, 0), from.block,
                       size * between(0.6F, 1.3F), between(0.6F, 1.2F), between(0, 6)});
  }
}

}  // namespace wold
