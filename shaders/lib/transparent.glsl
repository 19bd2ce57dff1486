#include "lib/air.glsl"
#include "lib/material.glsl"
#include "lib/shadows.glsl"
#if WITH_FOG
#include "lib/fog.glsl"
#endif

in vec3 position;
in vec3 normal;
in vec4 light;

layout(location = 0) out vec4 out_blend;

// Water and glass carry the lamps' light in their vertices, as a square root.
vec3 lamplight() {
  return 4.0 * light.rgb * light.rgb;
}

vec3 sunlight() {
  return light_colour * sun_share(light.a) * unshadowed(position, normal);
}

// Writes a premultiplied colour as it looks through the air and the fog before it.
void write_blend(vec4 colour) {
  float distance = length(position);
  colour.rgb = mix(veil(position / distance, light.a) * colour.a, colour.rgb, clearness(distance));
#if WITH_FOG
  vec4 fog = fog_before(position, light);
  colour.rgb = colour.rgb * (1.0 - fog.a) + fog.rgb * colour.a;
#endif
  out_blend = colour * presence(distance, light.a, kFloorGone, 1.0);
}
