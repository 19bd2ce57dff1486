#include "lib/frame.glsl"

#if CASCADES > 0
// Filled by client/render/shadow_pass.cpp, which explains the two sets.
layout(std140, binding = 1) uniform Shadows {
  mat4 to_light[2];
  vec4 placements[8];  // the centre in the light's axes, and one over the width
  vec4 cascade_radii;
  float set_fade;
};

const float kDepthReach = 1024.0;

int cascade_at(float distance) {
  return min(int(dot(step(cascade_radii, vec4(distance)), vec4(1.0, 1.0, CASCADES > 3, 0.0))), CASCADES - 1);
}

float lit_in_map(int set, int cascade, vec3 position, vec3 lift) {
  vec4 placement = placements[set * 4 + cascade];
  float texel = 1.0 / float(textureSize(shadow_maps, 0).x);
  vec3 place = mat3(to_light[set]) * (position + lift * texel / placement.w) - placement.xyz;
  vec4 lookup =
      vec4(place.xy * placement.w + 0.5, set * CASCADES + cascade, (place.z + 0.015) * 0.5 / kDepthReach + 0.5);
  float sum = 0.0;
  for (int tap = 0; tap < SHADOW_TAPS * SHADOW_TAPS; ++tap) {
    vec2 aside = vec2(tap % SHADOW_TAPS, tap / SHADOW_TAPS) - 0.5 * (SHADOW_TAPS - 1);
    sum += texture(shadow_maps, lookup + vec4(aside * 1.1 * texel, 0.0, 0.0));
  }
  return sum / (SHADOW_TAPS * SHADOW_TAPS);
}

// From 0 in shadow to 1. Over the last fifth of each cascade it fades into the next.
float unshadowed(vec3 position, vec3 normal) {
  float distance = length(position);
  int cascade = cascade_at(distance);
  float onward = cascade < CASCADES - 1 ? smoothstep(0.8, 1.0, distance / cascade_radii[cascade]) : 0.0;
  // The lookup is lifted off the surface by as many texels as the filter reaches at this slant.
  float facing = dot(normal, light_direction);
  vec3 lift = normal * (0.6 + 0.55 * SHADOW_TAPS) * sqrt(saturate(1.1 - facing * facing));
  float weight = 1.0 - onward;
  float lit = 0.0;
  do {
    lit += weight * mix(lit_in_map(0, cascade, position, lift), lit_in_map(1, cascade, position, lift), set_fade);
    cascade = min(cascade + 1, CASCADES - 1);
    weight = onward;
    onward = 0.0;
  } while (weight > 0.0);
  return lit;
}
#else
int cascade_at(float distance) {
  return 0;
}

float unshadowed(vec3 position, vec3 normal) {
  return 1.0;
}
#endif
