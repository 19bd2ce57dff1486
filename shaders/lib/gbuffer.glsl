#include "lib/frame.glsl"

struct Surface {
  vec3 albedo;
  float openness;
  float glow;
  vec3 normal;
  float gloss;
  vec3 lamp_share;  // what walls let through
  float sky;        // the flood-filled level, from 0 to 1
};

// The lowest gloss is kept for figures, so that decals can tell them from the land.
const float kFigureGloss = 0.0;
const float kLeastLandGloss = 1.0 / 255.0;

bool is_figure(Surface surface) {
  return surface.gloss == kFigureGloss;
}

// The square root spends eight bits where the eye tells shades apart. What glows is not occluded, so the two share
// a channel.
void pack_surface(Surface surface, out vec4 colour, out vec4 normal, out vec4 light) {
  colour = vec4(sqrt(max(surface.albedo, 0.0)),
                surface.glow > 0.01 ? 0.5 + 0.5 * surface.glow : 0.5 * surface.openness - 0.002);
  normal = vec4(surface.normal * 0.5 + 0.5, max(surface.gloss, kLeastLandGloss));
  light = vec4(surface.lamp_share, surface.sky);
}

Surface read_surface(vec2 pixel) {
  vec4 colour = texel_at(g_colour, pixel);
  vec4 normal = texel_at(g_normal, pixel);
  vec4 light = texel_at(g_light, pixel);
  return Surface(colour.rgb * colour.rgb, min(2.0 * colour.a, 1.0), max(2.0 * colour.a - 1.0, 0.0),
                 normalize(normal.xyz * 2.0 - 1.0), normal.w, light.rgb, light.a);
}

vec3 position_at(vec2 pixel) {
  return ray_through(pixel) * distance_ahead(texel_at(g_depth, pixel).r);
}
