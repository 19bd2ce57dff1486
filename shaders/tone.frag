#include "lib/tone.glsl"

layout(location = 0) out vec4 out_colour;

void main() {
#if RICH
  vec4 blend = texelFetch(blend_buffer, ivec2(gl_FragCoord.xy), 0);
  vec3 colour = texelFetch(lit_buffer, ivec2(gl_FragCoord.xy), 0).rgb * (1.0 - blend.a) + blend.rgb;
  colour += 0.28 * textureLod(pass_input, gl_FragCoord.xy * pixel_size, 0.0).rgb;
#else
  vec3 colour = texel_at(lit_buffer, gl_FragCoord.xy).rgb;
#endif
  // Half a step of dither keeps the sky free of bands.
  float dither = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5;
  vec3 shown = to_srgb(tone_map(max(colour, 0.0) * brightness)) + dither / 255.0;
  out_colour = vec4(shown, RICH != 0 ? luminance(shown) : 1.0);
}
