// These keep to fine detail: anything large would show as a pattern when it repeats. The shader adds the rest.
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "assets/textures/recipes.hpp"

namespace wold::paint {

using glm::mix;
using glm::smoothstep;

Texel stone(glm::vec2 at) {
  const glm::vec2 bent = at + 0.018F * glm::vec2(waves(1, at, 6, 3), waves(2, at, 6, 3));
  const Cell slab = cells(3, bent, {3, 5});
  const Cell chip = cells(4, bent, {9, 13});
  const auto facet = [](uint32_t seed, const Cell& cell) {
    return glm::dot(cell.from_point, glm::vec2(random(seed, cell.id, 1), random(seed, cell.id, 2)) - 0.5F);
  };
  const float open = smoothstep(-0.3F, 0.4F, waves(5, at, 4));
  const float crack = open * (1 - smoothstep(0.0F, 0.06F, slab.to_border));
  const float grain = waves(6, at, 16, 4, 0.75F);
  const glm::vec3 tint = mix(colour(0x85868A), colour(0x948D83), random(7, slab.id));
  return {tint * (1 + 0.09F * grain + 0.08F * (random(8, chip.id) - 0.5F) - 0.3F * crack),
          0.22F * facet(9, slab) * smoothstep(0.0F, 0.25F, slab.to_border) +
              0.05F * facet(10, chip) * smoothstep(0.0F, 0.2F, chip.to_border) + 0.005F * grain - 0.012F * crack,
          0.25F};
}

Texel soil(glm::vec2 at) {
  const float clods = waves(11, at, 12, 4, 0.7F);
  Texel earth{mix(colour(0x644832), colour(0x866446), 0.5F + 0.45F * clods), 0.009F * clods, 0.05F};
  const Cell pebble = cells(12, at + 0.004F * waves(13, at, 30), {16, 18});
  const float size = random(14, pebble.id) < 0.3F ? 0.14F + 0.2F * random(15, pebble.id) : 0.001F;
  const float dome = std::min(1 - glm::length(pebble.from_point) / size, 6 * pebble.to_border);
  if (dome <= 0) return earth;
  const glm::vec3 rock = mix(colour(0x7C6C5C), colour(0x9C8F7E), random(16, pebble.id));
  return {mix(earth.colour, rock, smoothstep(0.0F, 0.3F, dome)), earth.height + 0.06F * size * std::sqrt(dome), 0.2F};
}

Texel grass(glm::vec2 at) {
  const float tufts = waves(21, at, 9, 2);
  Texel turf{mix(colour(0x4C6B33), colour(0x587839), 0.5F + 0.5F * tufts), 0.008F * tufts, 0.12F};
  // Layers of short blades, each lighter than those under it.
  constexpr int kLayers = 12;
  for (int layer = 0; layer < kLayers; ++layer) {
    const Cell blade = cells(30 + layer, at, glm::ivec2(20 + layer));
    const float angle = 6.283F * random(50 + layer, blade.id);
    const float along = blade.from_point.x * std::cos(angle) + blade.from_point.y * std::sin(angle);
    const float across =
        blade.from_point.y * std::cos(angle) - blade.from_point.x * std::sin(angle) + 0.4F * along * along;
    if (std::abs(across) > 0.11F * (1 - along * along / 0.36F)) continue;
    const float lit = (layer + 3 * random(70 + layer, blade.id)) / (kLayers + 2) + 0.3F * along + 0.15F * tufts;
    turf.colour = mix(colour(0x507436), mix(colour(0x6C9444), colour(0x829A4E), random(90, blade.id, layer)), lit);
    turf.height = 0.008F * tufts + 0.004F * lit;
  }
  return turf;
}

Texel sand(glm::vec2 at) {
  const float ripple = std::sin(6.283F * (7 * at.y + 2 * at.x + 0.75F * waves(101, at, 4, 2, 0.35F)));
  const float strength = smoothstep(-0.8F, 0.7F, waves(102, at, 3));
  const float grain = waves(103, at, 64, 2, 1);
  return {colour(0xC9B78F) * (1 + 0.045F * grain + 0.012F * ripple * strength + 0.015F * waves(104, at, 10, 2)),
          0.006F * ripple * strength + 0.0012F * grain, 0.1F};
}

Texel water(glm::vec2 at) {
  const float swell = waves(111, at, {4, 7}, 4, 0.42F);
  return {mix(colour(0x2C7FA6), colour(0x58B4CF), 0.5F + 0.4F * swell), 0.05F * swell, 1};
}

}  // namespace wold::paint
