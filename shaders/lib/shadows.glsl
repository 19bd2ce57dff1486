#include "lib/shadow_fields.glsl"

#if CASCADES > 0
const float kDepthReach = 1024.0;

int cascade_at(float distance) {
  return min(int(dot(step(cascade_radii, vec4(distance)), vec4(1.0, 1.0, CASCADES > 3, 0.0))), CASCADES - 1);
}

// By choices and not by an index, which would take a load for each pixel.
#define OF_CASCADE(cascade, a, b, c, d) (cascade == 0 ? a : cascade == 1 ? b : cascade == 2 || CASCADES < 4 ? c : d)

float lit_in_map(int layer, mat3 to_light, vec4 placement, vec3 position, vec3 lift) {
  const float texel = 1.0 / SHADOW_TEXELS;
  vec3 place = to_light * (position + lift * (texel / placement.w)) - placement.xyz;
  vec4 lookup = vec4(place.xy * placement.w + 0.5, layer, (place.z + 0.015) * 0.5 / kDepthReach + 0.5);
  float sum = 0.0;
  for (int tap = 0; tap < SHADOW_TAPS * SHADOW_TAPS; ++tap) {
    vec2 aside = vec2(tap % SHADOW_TAPS, tap / SHADOW_TAPS) - 0.5 * (SHADOW_TAPS - 1);
    // Neighbouring pixels loop a different number of times, which leaves implicit derivatives undefined.
    sum += textureGrad(shadow_maps, lookup + vec4(aside * 1.1 * texel, 0.0, 0.0), vec2(0.0), vec2(0.0));
  }
  return sum / (SHADOW_TAPS * SHADOW_TAPS);
}

// From 0 in shadow to 1. Over the last fifth of each cascade it fades into the next.
float unshadowed(vec3 position, vec3 normal) {
  float distance = length(position);
  int cascade = cascade_at(distance);
  float radius = OF_CASCADE(cascade, cascade_radii.x, cascade_radii.y, cascade_radii.z, cascade_radii.w);
  float onward = cascade < CASCADES - 1 ? smoothstep(0.8, 1.0, distance / radius) : 0.0;
  // The lookup is lifted off the surface by as many texels as the filter reaches at this slant.
  float facing = dot(normal, light_direction);
  vec3 lift = normal * (0.6 + 0.55 * SHADOW_TAPS) * sqrt(saturate(1.1 - facing * facing));
  float weight = 1.0 - onward;
  float lit = 0.0;
  do {
    vec4 even = OF_CASCADE(cascade, even_placement0, even_placement1, even_placement2, even_placement3);
    vec4 odd = OF_CASCADE(cascade, odd_placement0, odd_placement1, odd_placement2, odd_placement3);
    lit += weight * mix(lit_in_map(cascade, even_to_light, even, position, lift),
                        lit_in_map(CASCADES + cascade, odd_to_light, odd, position, lift),
                        OF_CASCADE(cascade, odd_shares.x, odd_shares.y, odd_shares.z, odd_shares.w));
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
