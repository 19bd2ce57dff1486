#pragma once

#include "assets/textures/patterns.hpp"
#include "shared/content/blocks.hpp"

namespace wold::paint {

struct Texel {
  glm::vec3 colour{0};  // sRGB
  float height = 0;     // metres
  float gloss = 0;
  float glow = 0;
  float opacity = 1;
};

// A texture covers this many metres each way, and its top row is uppermost on a wall.
inline constexpr float kTextureMetres = 2;

Texel paint_block(Block block, glm::vec2 at);

Texel stone(glm::vec2 at);
Texel soil(glm::vec2 at);
// Its colours are those of a meadow times `tint`.
Texel grass(glm::vec2 at, glm::vec3 tint);
Texel sand(glm::vec2 at);
Texel water(glm::vec2 at);

Texel gravel(glm::vec2 at);
Texel sandstone(glm::vec2 at);
Texel ore(glm::vec2 at, uint32_t metal);
Texel mud(glm::vec2 at);
Texel snow(glm::vec2 at);
Texel crystal(glm::vec2 at);

// These two are one cluster on a clear card, which does not repeat.
Texel leaves(glm::vec2 at, uint32_t dark, uint32_t light);
Texel needles(glm::vec2 at);
Texel bark(glm::vec2 at);
Texel birch(glm::vec2 at);
Texel cactus(glm::vec2 at);

Texel brick(glm::vec2 at);
Texel masonry(glm::vec2 at);
Texel planks(glm::vec2 at);
Texel glass(glm::vec2 at);
Texel lamp(glm::vec2 at, const BlockKind& kind);
Texel mist(glm::vec2 at);
Texel damaged(glm::vec2 at);

}  // namespace wold::paint
