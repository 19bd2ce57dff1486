#include <cmath>
#include <glm/glm.hpp>

#include "assets/textures/recipes.hpp"

namespace wold::paint {

using glm::mix;
using glm::smoothstep;

Texel leaves(glm::vec2 at, uint32_t dark, uint32_t light) {
  Texel top{mix(colour(dark), colour(light), 0.27F), 0, 0.3F, 0, 0};
  for (int leaf = 0; leaf < 120; ++leaf) {
    const float round = 6.283F * random(121, leaf);
    const glm::vec2 stem = 0.5F + 0.4F * std::sqrt(random(122, leaf)) * glm::vec2(std::cos(round), std::sin(round));
    if (glm::distance(at, stem) > 0.08F) continue;
    const float angle = round + 2 * (random(123, leaf) - 0.5F);
    const float along = glm::dot(at - stem, glm::vec2(std::cos(angle), std::sin(angle))) / 0.075F;
    const float across = std::abs(glm::dot(at - stem, glm::vec2(-std::sin(angle), std::cos(angle)))) / 0.036F;
    if (across > 1 - along * along) continue;
    top.colour = mix(colour(dark), colour(light), 0.5F * random(124, leaf) + leaf / 300.0F + 0.15F * along) *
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

Texel needles(glm::vec2 at) {
  Texel top{colour(0x2C4E34), 0, 0.2F, 0, 0};
  for (int twig = 0; twig < 34; ++twig) {
    const float angle = 2.4F * twig;
    const glm::vec2 way(std::cos(angle), std::sin(angle));
    const float along = glm::dot(at - 0.5F, way) / (0.47F - 0.008F * twig);
    if (along < 0.1F || along > 1) continue;
    const float across = std::abs(glm::dot(at - 0.5F, glm::vec2(-way.y, way.x)));
    const float comb = glm::fract(13 * along - 40 * across);
    if (across > 0.045F * std::min(1.0F, 4 * (1 - along)) * (0.45F + 0.55F * comb)) continue;
    top.colour = mix(colour(0x22422E), colour(0x4C7648), 0.3F * random(125, twig) + 0.4F * along + 0.3F * comb);
    top.opacity = 1;
  }
  return top;
}

Texel birch(glm::vec2 at) {
  const float scar = smoothstep(0.55F, 0.8F, waves(135, at, {5, 18}, 3, 0.5F));
  const float lines = waves(136, at, {6, 70}, 2);
  return {mix(colour(0xCCC8BA) * (1 + 0.04F * lines), colour(0x3C3832), scar), 0.001F * lines - 0.006F * scar, 0.2F};
}

Texel cactus(glm::vec2 at) {
  const float rib = std::abs(std::sin(3.1416F * 10 * at.x));
  const float spine = 1 - smoothstep(0.05F, 0.12F, glm::length(glm::fract(at * glm::vec2(10, 14)) - 0.5F));
  const glm::vec3 skin = mix(colour(0x34583A), colour(0x62904E), rib) * (1 + 0.05F * waves(137, at, {12, 3}, 2));
  return {mix(skin, colour(0xE0D8B0), spine), 0.04F * rib, 0.3F};
}

}  // namespace wold::paint
