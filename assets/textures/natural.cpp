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
  const glm::vec3 tint = mix(colour(0x787A77), colour(0x868074), random(7, slab.id));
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
  Texel turf{mix(colour(0x435C2A), colour(0x506B30), 0.5F + 0.5F * tufts), 0.008F * tufts, 0.12F};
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
    turf.colour = mix(colour(0x48662D), mix(colour(0x668838), colour(0x7E9143), random(90, blade.id, layer)), lit);
    turf.height = 0.008F * tufts + 0.004F * lit;
  }
  return turf;
}

Texel sand(glm::vec2 at) {
  const float ripple = std::sin(6.283F * (7 * at.y + 2 * at.x + 0.75F * waves(101, at, 4, 2, 0.35F)));
  const float strength = smoothstep(-0.8F, 0.7F, waves(102, at, 3));
  const float grain = waves(103, at, 64, 2, 1);
  return {colour(0xBCAC86) * (1 + 0.06F * grain + 0.02F * ripple * strength + 0.03F * waves(104, at, 8, 3)),
          0.006F * ripple * strength + 0.0012F * grain, 0.1F};
}

Texel leaves(glm::vec2 at) {
  Texel top{colour(0x44682C), 0, 0.3F, 0, 0};
  for (int leaf = 0; leaf < 120; ++leaf) {
    const float round = 6.283F * random(121, leaf);
    const glm::vec2 stem = 0.5F + 0.4F * std::sqrt(random(122, leaf)) * glm::vec2(std::cos(round), std::sin(round));
    if (glm::distance(at, stem) > 0.08F) continue;
    const float angle = round + 2 * (random(123, leaf) - 0.5F);
    const float along = glm::dot(at - stem, glm::vec2(std::cos(angle), std::sin(angle))) / 0.075F;
    const float across = std::abs(glm::dot(at - stem, glm::vec2(-std::sin(angle), std::cos(angle)))) / 0.036F;
    if (across > 1 - along * along) continue;
    top.colour = mix(colour(0x37592A), colour(0x6A9038), 0.5F * random(124, leaf) + leaf / 300.0F + 0.15F * along) *
                 (0.9F + 0.1F * smoothstep(0.05F, 0.2F, across));
    top.opacity = 1;
  }
  return top;
}

Texel bark(glm::vec2 at) {
  const Cell plate = cells(131, at + 0.01F * waves(132, at, 8, 2), {16, 4});
  const float ridge = smoothstep(0.0F, 0.3F, plate.to_border);
  const float fibre = waves(133, at, {64, 10}, 2);
  return {mix(colour(0x40301F), mix(colour(0x6B5238), colour(0x7C6448), random(134, plate.id)), ridge) *
              (1 + 0.08F * fibre),
          0.018F * ridge + 0.002F * fibre, 0.05F};
}

Texel water(glm::vec2 at) {
  const float swell = waves(111, at, {4, 7}, 4, 0.42F);
  return {mix(colour(0x2C7FA6), colour(0x58B4CF), 0.5F + 0.4F * swell), 0.05F * swell, 1};
}

}  // namespace wold::paint
