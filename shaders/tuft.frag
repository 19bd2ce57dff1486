#include "lib/gbuffer.glsl"

in vec3 albedo;
in vec3 petals;
flat in vec3 normal;
flat in vec4 light;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

void main() {
  vec3 colour = albedo;
  if (petals.z > 0.5) {
    float out_from_middle = length(petals.xy);
    // The cosine of five times the angle, for five petals.
    float c = petals.y / max(out_from_middle, 1e-4);
    float lobes = c * (5.0 + c * c * (16.0 * c * c - 20.0));
    if (out_from_middle > 0.8 + 0.2 * lobes) discard;
    colour = out_from_middle < 0.26 ? vec3(0.7, 0.42, 0.03) : albedo * (0.7 + 0.3 * out_from_middle);
  }
  // With the ground's normal, a meadow is lit as one surface.
  pack_surface(Surface(colour, 1.0, 0.0, normalize(normal), 0.1, light.rgb, light.a), out_colour, out_normal, out_light);
}
