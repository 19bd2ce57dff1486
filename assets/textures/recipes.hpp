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
Texel grass(glm::vec2 at);
Texel sand(glm::vec2 at);
Texel water(glm::vec2 at);

// One cluster on a clear card, which does not repeat.
Texel leaves(glm::vec2 at);
Texel bark(glm::vec2 at);

Texel brick(glm::vec2 at);
Texel planks(glm::vec2 at);
Texel glass(glm::vec2 at);
Texel lamp(glm::vec2 at, const BlockKind& kind);
Texel mist(glm::vec2 at);
Texel damaged(glm::vec2 at);

}  // namespace wold::paint
