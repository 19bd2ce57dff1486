#include "lib/decal.glsl"

layout(location = 0) uniform vec3 colour;

layout(location = 0) out vec4 out_radiance;

// A bright band with a dark rim shows on sand and in a cave alike. It widens with distance, so as not to break up.
void main() {
  float hold;
  float inside = (1.0 - place_in_decal(hold)) * shape.x;
  float width = min(max(0.045, 2.5 * length(centre) * pixel_size.y), 0.25 * shape.x);
  float aside = abs(inside - 1.6 * width) / width;
  float band = smooth_below(1.0, 0.6, aside);
  float wash = inside > 1.6 * width ? 0.22 * smooth_below(0.6 * shape.x, 0.0, inside) : 0.0;
  float bright = max(band, wash);
  out_radiance = vec4(colour * mix(1.5, 0.6, night) * bright, max(bright, 0.45 * smooth_below(1.6, 1.1, aside))) * hold;
}
