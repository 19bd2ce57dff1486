#include "lib/bindings.glsl"

// Filled by client/render/frame_uniforms.cpp. Positions everywhere are measured from the camera.
layout(std140, binding = 0) uniform Frame {
  mat4 to_clip;
  vec3 ray_forward;
  float near_plane;
  vec3 ray_right;
  float view_blocks;
  vec3 ray_up;
  float seconds;  // wraps at 4,000
  vec3 camera_in_chunk;
  float under_water;
  vec3 camera_in_pattern;  // wraps at 1,024
  float night;
  vec3 sun_direction;
  float day_angle;
  vec3 sun_colour;
  float camera_sky;  // the sky field's level there
  vec3 cloud_light;
  float brightness;
  vec3 light_direction;
  uint lamp_count;
  vec3 light_colour;
  uint fog_count;
  vec3 ambient;
  float camera_lamps;  // the share of lamplight that reaches it
  vec2 screen_size;
  vec2 pixel_size;
  vec3 haze;  // for each block of the way, at sea level
  float altitude;
  float horizon_blocks;
  float bend;  // these two are those of client/render/curvature.hpp
  float dip;
};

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
