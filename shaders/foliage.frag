#include "lib/material.glsl"

in vec3 normal;
in vec4 blend;
in vec4 light;
in vec3 variation;
in float openness;
flat in int block;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

void main() {
  vec4 colour = texture(leaf_cards, vec3(blend.xy, block), -0.5);
  if (colour.a < kCutOff) discard;
  vec3 albedo = decoded(colour.rgb) * (1.0 + variation.x * vec3(1.2, 0.4, 0.0));
  pack_surface(Surface(albedo, openness, 0.0, normalize(normal), 0.15, light.rgb, light.a), out_colour, out_normal,
               out_light);
}
