#include "server/worldgen/mountains.hpp"

namespace wold {
namespace {

constexpr float kTallest = 400;

// Grooves about one unit apart that run across `across`: the height from -1 to 1, and its slope along `across`.
// Each scattered point carries its own stripes, so a change of direction never shears them far.
glm::vec2 grooves(uint32_t seed, Spot at, glm::vec2 across) {
  const glm::ivec2 cell = cell_at(at, 1);
  const glm::vec2 within = at - Spot(cell);
  glm::vec2 sum(0);
  float total = 1e-6F;
  for (int x = -1; x <= 1; ++x) {
    for (int z = -1; z <= 1; ++z) {
      const uint32_t bits = hash_cell(seed, cell.x + x, cell.y + z);
      const glm::vec2 from = within - glm::vec2(x, z) - 0.25F - glm::vec2(bits & 255, bits >> 8 & 255) / 510.0F;
      const float near = 1.5F - glm::dot(from, from);
      if (near <= 0) continue;
      const float saw = 2 * glm::fract(glm::dot(from, across)) - 1;
      // Sharp crests between round beds.
      sum += near * near * near * glm::vec2(2.4F * saw * saw - 0.9F, 4 * saw * (1 - std::abs(saw)));
      total += near * near * near;
    }
  }
  return sum / total;
}

}  // namespace

Mountains::Mountains(uint32_t seed)
    : seed_(seed), faults_(seed), belts_(seed, 20, 3800, 2, 0.3F), folds_(seed, 21, 1800, 2, 0.45F) {}

float Mountains::massif(Spot at) const {
  const float here = presence(at);
  if (here == 0) return 0;
  const float fold = folds_(at);
  const float ridge = 1.04F - std::sqrt(fold * fold + 0.0016F);
  return kTallest * here * (0.62F + 0.42F * faults_.uplift(at)) *
         (0.22F + 0.74F * ridge * ridge * (0.5F + 0.5F * ridge));
}

float Mountains::height(Spot at) const {
  float height = massif(at);
  if (height == 0) return 0;
  constexpr float kStep = 12;
  glm::vec2 slope = (glm::vec2(massif(at + Spot(kStep, 0)), massif(at + Spot(0, kStep))) - height) / kStep;
  // Gullies run downhill and deepen with the slope. Each size turns the next towards its own sides, so they branch.
  float depth = 16 * ramp(0, 110, height);
  double size = 170;
  for (int octave = 0; octave < 3; ++octave, depth *= 0.42F, size *= 0.44) {
    const float steepness = glm::length(slope);
    const glm::vec2 across = glm::vec2(slope.y, -slope.x) / (steepness + 0.12F);
    const glm::vec2 groove =
        grooves(seed_ + octave, at / size, across) * depth * (0.3F + 0.7F * ramp(0, 0.6F, steepness));
    height += groove.x;
    slope += across * groove.y * static_cast<float>(4 / size);
  }
  return height;
}

}  // namespace wold
