#include "lib/bindings.glsl"

// For shaders that are the same at every quality. GLSL does not let #if read a name that is not defined.
#ifndef RICH
#define RICH 0
#define CASCADES 0
#endif

// Filled by client/render/frame_uniforms.cpp. Positions everywhere are measured from the camera.
#define FRAME_FIELDS(FIELD)                                                                                \
  FIELD(vec3, ray_forward) FIELD(float, near_plane)                                                        \
  FIELD(vec3, ray_right) FIELD(float, view_blocks)                                                         \
  FIELD(vec3, ray_up) FIELD(float, seconds) /* wraps at 4,000 */                                           \
  FIELD(vec3, camera_in_chunk) FIELD(float, under_water)                                                   \
  FIELD(vec3, camera_in_pattern) /* wraps at 1,024 */ FIELD(float, night)                                  \
  FIELD(vec3, sun_direction) FIELD(float, dip) /* as in client/render/curvature.hpp */                     \
  FIELD(vec3, sun_colour) FIELD(float, camera_sky) /* the sky field's level there */                       \
  FIELD(vec3, cloud_light) FIELD(float, brightness)                                                        \
  FIELD(vec3, light_direction) FIELD(uint, lamp_count)                                                     \
  FIELD(vec3, light_colour) FIELD(uint, fog_count)                                                         \
  FIELD(vec3, ambient) FIELD(float, camera_lamps) /* the share of lamplight that reaches it */             \
  FIELD(vec2, screen_size) FIELD(vec2, pixel_size)                                                         \
  FIELD(vec3, haze) /* for each block of the way, at sea level */ FIELD(float, altitude)                   \
  FIELD(float, horizon_blocks) FIELD(float, bend)
#define DECLARE(type, name) type name;
#define DECLARE_FLAT(type, name) flat type name;

// A software renderer loads each uniform afresh for every few pixels, at ten times the cost of a flat input. There a
// shader with large triangles is handed the same names by its vertex shader.
#if defined(FRAME_BY_VERTEX) && defined(FRAGMENT)
in PassedFrame {
  FRAME_FIELDS(DECLARE_FLAT)
};
#else
layout(std140, binding = 0) uniform Frame {
  mat4 to_clip;
  FRAME_FIELDS(DECLARE)
};
#endif

// One texel of an unfiltered texture of the screen's size. Unlike texelFetch, it needs no check of bounds.
vec4 texel_at(sampler2D screen, vec2 pixel) {
  return textureLod(screen, pixel * pixel_size, 0.0);
}

// Scaled to reach one block ahead of the camera.
vec3 ray_through(vec2 pixel) {
  vec2 device = pixel * pixel_size * 2.0 - 1.0;
  return ray_forward + device.x * ray_right + device.y * ray_up;
}

// The sky, at depth 0, comes out very far but finite.
float distance_ahead(float depth) {
  return near_plane / max(depth, 1e-7);
}

float saturate(float value) {
  return clamp(value, 0.0, 1.0);
}

float squared(float value) {
  return value * value;
}

// Far quicker than pow, which is a logarithm and an exponential.
float fifth_power(float value) {
  return squared(squared(value)) * value;
}

// From 0 at `high` to 1 at `low`. GLSL leaves smoothstep undefined for edges in that order.
float smooth_below(float high, float low, float value) {
  return 1.0 - smoothstep(low, high, value);
}

float largest(vec4 values) {
  return max(max(values.x, values.y), max(values.z, values.w));
}

float luminance(vec3 colour) {
  return dot(colour, vec3(0.2126, 0.7152, 0.0722));
}
