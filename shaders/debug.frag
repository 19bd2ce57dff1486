#include "lib/gbuffer.glsl"
#include "lib/shadows.glsl"
#include "lib/tiles.glsl"
#include "lib/tone.glsl"

// BufferView in client/render/render_settings.hpp.
layout(location = 0) uniform int view;

layout(std430, binding = 3) readonly buffer TileLists {
  uint tile_lists[];
};

layout(location = 0) out vec4 out_colour;

// Blue through green to red, as a tile fills.
vec3 heat(float share) {
  return share > 0.0 ? clamp(1.5 - abs(4.0 * sqrt(share) - vec3(3.3, 2.0, 0.7)), 0.0, 1.0) : vec3(0.0);
}

void main() {
  const vec3 kCascadeColours[4] = {vec3(1.0, 0.35, 0.3), vec3(0.4, 1.0, 0.4), vec3(0.4, 0.55, 1.0),
                                   vec3(1.0, 0.9, 0.3)};
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  Surface surface = read_surface(gl_FragCoord.xy);
  vec3 position = position_at(gl_FragCoord.xy);
  float land = texelFetch(g_depth, pixel, 0).r > 0.0 ? 1.0 : 0.0;
  vec3 lit = texelFetch(lit_buffer, pixel, 0).rgb;
  vec4 blend = texelFetch(blend_buffer, pixel, 0);
  float lamps = lamp_count > 0u ? float(tile_lists[first_word_at(gl_FragCoord.xy)]) : 0.0;
  float chequer = ((pixel.x ^ pixel.y) & 16) != 0 ? 0.2 : 0.3;

  vec3 views[8] = {
      vec3(0.0),
      to_srgb(surface.albedo) * land,
      (surface.normal * 0.5 + 0.5) * land,
      vec3(1.0 - sqrt(saturate(length(position) / view_blocks))),
      to_srgb(tone_map(0.4 * lit / max(surface.albedo, 0.01))) * land,
      0.45 * heat(lamps / kMostTileLamps) + 0.55 * luminance(to_srgb(tone_map(lit))),
      kCascadeColours[cascade_at(length(position))] * (0.35 + 0.65 * unshadowed(position, surface.normal)) * land,
      to_srgb(tone_map(blend.rgb)) + chequer * (1.0 - blend.a),
  };
  out_colour = vec4(views[view], 1.0);
}
