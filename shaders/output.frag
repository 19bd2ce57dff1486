#include "lib/frame.glsl"

out vec4 out_colour;

const float kWhitePoint = 3.2;

// Reinhard on luminance, which keeps hue. What would then leave the screen's range goes towards white.
vec3 tone_map(vec3 colour) {
  float before = luminance(colour);
  colour *= (1.0 + before / (kWhitePoint * kWhitePoint)) / (1.0 + before);
  float after = min(luminance(colour), 1.0);
  float peak = max(colour.r, max(colour.g, colour.b));
  return peak > 1.0 ? mix(vec3(after), colour, (1.0 - after) / (peak - after + 1e-5)) : colour;
}

vec3 to_srgb(vec3 colour) {
  return mix(12.92 * colour, 1.055 * pow(colour, vec3(1.0 / 2.4)) - 0.055, greaterThan(colour, vec3(0.0031308)));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 blend = texelFetch(blend_buffer, pixel, 0);
  vec3 colour = texelFetch(lit_buffer, pixel, 0).rgb * (1.0 - blend.a) + blend.rgb;
  // Half a step of dither keeps the sky free of bands.
  float dither = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5;
  out_colour = vec4(to_srgb(tone_map(max(colour, 0.0))) + dither / 255.0, 1.0);
}
