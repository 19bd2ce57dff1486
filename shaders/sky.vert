#include "lib/air.glsl"

// One triangle over the target, at the least depth where land can have begun to fade.
void main() {
  float ahead = kFadeStart * view_blocks / length(ray_through(vec2(0.0)));
  gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, near_plane / ahead, 1.0);
}
