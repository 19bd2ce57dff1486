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

Texel grass(glm::vec2 at, glm::vec3 tint) {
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
  turf.colour *= tint;
  return turf;
}

Texel sand(glm::vec2 at) {
  const float ripple = std::sin(6.283F * (7 * at.y + 2 * at.x + 0.75F * waves(101, at, 4, 2, 0.35F)));
  const float strength = smoothstep(-0.8F, 0.7F, waves(102, at, 3));
  const float grain = waves(103, at, 64, 2, 1);
  return {colour(0xBCAC86) * (1 + 0.06F * grain + 0.02F * ripple * strength + 0.03F * waves(104, at, 8, 3)),
          0.006F * ripple * strength + 0.0012F * grain, 0.1F};
}

Texel gravel(glm::vec2 at) {
  const Cell pebble = cells(141, at + 0.004F * waves(142, at, 24), {20, 22});
  const float dome = smoothstep(0.0F, 0.35F, pebble.to_border) * (random(143, pebble.id) < 0.6F ? 1.0F : 0.15F);
  const glm::vec3 dust = colour(0x8E7C60) * (1 + 0.07F * waves(144, at, 12, 4, 0.8F));
  return {mix(dust, mix(colour(0x857C70), colour(0xB0A48E), random(145, pebble.id)), dome), 0.012F * dome, 0.12F};
}

Texel sandstone(glm::vec2 at) {
  const float beds = waves(151, at + 0.01F * waves(152, at, 5, 2), {1, 9}, 3, 0.6F);
  const float grain = waves(153, at, 32, 3, 0.8F);
  return {mix(colour(0xA06A44), colour(0xBC8C5E), 0.5F + 0.35F * beds) * (1 + 0.05F * grain),
          0.02F * beds + 0.002F * grain, 0.1F};
}

Texel ore(glm::vec2 at, uint32_t metal) {
  const Texel rock = stone(at);
  const Cell nugget = cells(161, at + 0.012F * waves(162, at, 14, 2), {9, 9});
  const float inside = random(163, nugget.id) < 0.55F ? smoothstep(0.14F, 0.24F, nugget.to_border) : 0;
  return {mix(0.8F * rock.colour, colour(metal) * (0.9F + 0.12F * waves(164, at, 40)), inside),
          rock.height + 0.03F * inside * nugget.to_border, mix(rock.gloss, 0.85F, inside)};
}

Texel mud(glm::vec2 at) {
  const float lumps = waves(171, at, 7, 4, 0.55F);
  return {mix(colour(0x463C2A), colour(0x5C5236), 0.5F + 0.4F * lumps), 0.012F * std::max(lumps, -0.3F),
          mix(0.55F, 0.15F, smoothstep(-0.4F, 0.1F, lumps))};
}

Texel snow(glm::vec2 at) {
  const float drifts = waves(181, at, {3, 5}, 3, 0.4F);
  const float grain = waves(182, at, 64, 2, 1);
  return {colour(0xD4DAE4) * (1 + 0.012F * drifts + 0.015F * grain), 0.018F * drifts + 0.0008F * grain, 0.35F};
}

Texel crystal(glm::vec2 at) {
  const Cell facet = cells(191, at, {7, 3});
  const float edge = 1 - smoothstep(0.0F, 0.08F, facet.to_border);
  const float depth = glm::clamp(random(192, facet.id) + 0.5F * facet.from_point.y, 0.0F, 1.0F);
  return {mix(mix(colour(0x2468C0), colour(0x6CDCF0), depth), colour(0xD0F8FF), 0.7F * edge), 0.12F * facet.to_border,
          1, 0.1F + 0.2F * depth + 0.2F * edge};
}

Texel water(glm::vec2 at) {
  const float swell = waves(111, at, {4, 7}, 4, 0.42F);
  return {mix(colour(0x2C7FA6), colour(0x58B4CF), 0.5F + 0.4F * swell), 0.05F * swell, 1};
}

}  // namespace wold::paint
