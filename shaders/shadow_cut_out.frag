#include "lib/material.glsl"

in vec3 card;

void main() {
  if (textureLod(leaf_cards, card, 2.0).a < kCutOff) discard;
}
