#include "lib/air.glsl"
#include "lib/heavens.glsl"

out vec4 out_radiance;

void main() {
  vec3 direction = normalize(ray_through(gl_FragCoord.xy));
  vec3 air = veil(direction, 1.0);
  // Underground, what lies beyond the view is more dark.
  float open = mix(saturate(4.0 * camera_sky), 1.0, smoothstep(-0.1, 0.0, direction.y));
  out_radiance = vec4(under_water > 0.0 ? air : heavens(direction, air) * open, 1.0);
}
