#include "lib/decal.glsl"

out vec4 out_factor;

void main() {
  float hold;
  float outward = place_in_decal(hold);
  out_factor = vec4(vec3(1.0 - 0.7 * hold * smooth_below(1.0, 0.25, outward)), 1.0);
}
