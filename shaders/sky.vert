#include "lib/air.glsl"
#include "lib/pass_frame.glsl"

// One triangle over the target, at the least depth where the furthest land can have begun to fade.
void main() {
  float ahead = horizon_blocks > 0.0 ? kHorizonFadeStart * horizon_blocks / length(ray_through(vec2(0.0))) : 1e9;
  gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, backdrop_depth(ahead), 1.0);
  pass_frame();
}
