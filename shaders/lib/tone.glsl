#include "lib/frame.glsl"

const float kWhitePoint = 4.0;

// Reinhard on luminance, which keeps hue. What would then leave the screen's range goes towards white.
vec3 tone_map(vec3 colour) {
  float before = luminance(colour);
  colour *= (1.0 + before / (kWhitePoint * kWhitePoint)) / (1.0 + before);
  float after = min(luminance(colour), 1.0);
  float peak = largest(vec4(colour, 0.0));
  return peak > 1.0 ? mix(vec3(after), colour, (1.0 - after) / (peak - after + 1e-5)) : colour;
}

vec3 to_srgb(vec3 colour) {
  return mix(12.92 * colour, 1.055 * pow(colour, vec3(1.0 / 2.4)) - 0.055, greaterThan(colour, vec3(0.0031308)));
}
