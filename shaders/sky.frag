#include "lib/air.glsl"
#include "lib/heavens.glsl"

layout(location = 0) out vec4 out_radiance;

void main() {
  vec3 direction = normalize(ray_through(gl_FragCoord.xy));
  vec3 air = veil(direction, 1.0);
  out_radiance = vec4(under_water > 0.0 ? air : heavens(direction, air) * seen_from_here(direction), 1.0);
}
