#include "lib/cube.glsl"
#include "lib/frame.glsl"

layout(location = 0) uniform vec3 centre;
layout(location = 1) uniform vec3 half_size;

void main() {
  gl_Position = to_clip * vec4(centre + half_size * cube_corner(), 1.0);
}
