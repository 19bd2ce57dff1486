#include "lib/gbuffer.glsl"

flat in vec3 feet;

out vec4 out_factor;

void main() {
  vec3 away = position_at(gl_FragCoord.xy) - feet;
  // It follows a slope, but not up the legs.
  float across = length(away.xz);
  float shade =
      smooth_below(0.62, 0.15, across) * smooth_below(0.08, 0.0, away.y - across) * smoothstep(-0.9, -0.4, away.y);
  out_factor = vec4(vec3(1.0 - 0.7 * shade), 1.0);
}
