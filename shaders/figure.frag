#include "lib/gbuffer.glsl"

in vec3 normal;
in vec2 uv;
in vec3 colour;
flat in vec2 glow_and_flash;
flat in vec4 light;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

const vec3 kFlashColour = vec3(0.9, 0.1, 0.06);

void main() {
  vec3 albedo = colour;
#ifdef TEXTURED
  vec4 texel = texture(pass_input, uv);
  if (texel.a < 0.5) discard;
  albedo *= texel.rgb;
#endif
  // A flash glows a little, so that a blow shows in the dark.
  albedo = mix(albedo, kFlashColour, 0.6 * glow_and_flash.y);
  float glow = max(glow_and_flash.x, 0.12 * glow_and_flash.y);
  vec3 outward = normalize(gl_FrontFacing ? normal : -normal);
  pack_surface(Surface(albedo, 1.0, glow, outward, 0.0, light.rgb, light.a), out_colour, out_normal, out_light);
  out_normal.w = kFigureGloss;
}
