#include "lib/air.glsl"

// What the vertices of the horizon's land and trees share.

const float kHazeHeight = 1000.0;

// Bends a point away with the planet. Among the chunks it also sinks, so that every ray which leaves them does so
// above the far land, and none of that stands before them.
vec3 settled(vec3 point) {
  float distance = length(point);
  float beyond = max(length(point.xz) - view_blocks, 0.0);
  float sunk = 1.5 * smooth_below(1.3 * view_blocks, 0.9 * view_blocks, distance) +
               0.5 * max(kFadeStart * view_blocks - distance, 0.0);
  return point - vec3(0.0, bend * beyond * beyond + sunk, 0.0);
}

vec4 backdrop_position(vec3 point) {
  vec4 clip = to_clip * vec4(point, 1.0);
  float ahead = abs(clip.w) < 1e-3 ? 1e-3 : clip.w;
  return vec4(clip.xy, backdrop_depth(ahead) * ahead, clip.w);
}

// The share of its light that arrives from a point `height` above the camera. The haze thins out upwards.
vec3 far_clearness(float distance, float height) {
  vec2 ends = max(vec2(altitude, altitude + height), 0.0) / kHazeHeight + vec2(0.0, 1e-2);
  float apart = ends.y - ends.x;
  float density = abs(apart) < 1e-2 ? exp(-ends.x) : (exp(-ends.x) - exp(-ends.y)) / apart;
  return exp(-distance * density * haze);
}

vec3 far_light(vec3 albedo, vec3 normal) {
  albedo = mix(albedo, vec3(1.2 * luminance(albedo)), 0.6 * night);
  return albedo * (light_colour * saturate(dot(normal, light_direction)) + ambient_on(normal, 1.0));
}
