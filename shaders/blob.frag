#include "lib/decal.glsl"

layout(location = 0) uniform vec2 fade_in;  // between these distances

layout(location = 0) out vec4 out_factor;

void main() {
  float hold;
  float outward = place_in_decal(hold);
  hold *= smoothstep(fade_in.x, fade_in.y, length(centre));
  out_factor = vec4(vec3(1.0 - 0.7 * hold * smooth_below(1.0, 0.25, outward)), 1.0);
}
