#include "lib/far.glsl"

layout(location = 0) in vec2 in_cell;
layout(location = 1) in vec2 in_heights;  // in the parent, and its own

layout(location = 0) uniform vec4 origin_and_size;
#ifdef MORPHING
layout(location = 2) uniform vec4 parent;  // this quarter's x and z in it, its slot, and the morph
#endif

out vec2 place;
out vec4 through;  // what the air lets through, and the land's coverage
out vec3 air;
out vec4 mirrored;  // what water would reflect, and its share

const float kCells = 32.0;

void main() {
  place = in_cell / kCells;
#ifdef MORPHING
  float height = mix(in_heights.x, in_heights.y, parent.w);
#else
  float height = in_heights.y;
#endif
  vec3 level = origin_and_size.xyz + vec3(place.x * origin_and_size.w, height, place.y * origin_and_size.w);
  vec3 point = settled(level);
  float distance = length(point);
  vec3 direction = point / distance;

  float seen = seen_from_here(direction);
  vec3 clear = far_clearness(distance, level.y);
  through = vec4(clear * seen, smooth_below(1.0, kHorizonFadeStart, length(point.xz) / horizon_blocks));
  air = veil(direction, 1.0) * (1.0 - clear) * seen;

  // Ripples keep far water from becoming a full mirror.
  vec3 upward = normalize(vec3(level.x, abs(level.y) + 0.06 * distance, level.z));
  float fresnel = 0.02 + 0.8 * fifth_power(1.0 - upward.y);
  float glint = pow(saturate(dot(upward, light_direction)), 60.0);
  mirrored = vec4(sky_radiance(upward) * fresnel + light_colour * (0.1 + fresnel) * 1.5 * glint, fresnel);
  gl_Position = backdrop_position(point);
}
