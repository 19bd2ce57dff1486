#include "lib/material.glsl"

in vec3 card;

void main() {
  if (textureLod(material_colours, card, 2.0).a < kCutOff) discard;
}
