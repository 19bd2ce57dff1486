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

// A fit of the sRGB curve that is within a twentieth of a step of eight bits, and quicker than pow.
vec3 to_srgb(vec3 colour) {
  vec3 root = sqrt(max(colour, 0.0));
  vec3 curve = (((-0.286072 * root + 4.070325) * root + 1.445501) * root - 0.043482) / (1.0 + 4.186963 * root);
  return mix(12.92 * colour, curve, greaterThan(colour, vec3(0.0031308)));
}
