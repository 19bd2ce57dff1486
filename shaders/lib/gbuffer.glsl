#include "lib/frame.glsl"

struct Surface {
  vec3 albedo;
  float glow;
  vec3 normal;
  float gloss;
};

// The square root spends eight bits where the eye tells shades apart.
void pack_surface(Surface surface, out vec4 colour, out vec4 normal) {
  colour = vec4(sqrt(surface.albedo), surface.glow);
  normal = vec4(surface.normal * 0.5 + 0.5, surface.gloss);
}

Surface read_surface(ivec2 pixel) {
  vec4 colour = texelFetch(g_colour, pixel, 0);
  vec4 normal = texelFetch(g_normal, pixel, 0);
  return Surface(colour.rgb * colour.rgb, colour.a, normalize(normal.xyz * 2.0 - 1.0), normal.w);
}
