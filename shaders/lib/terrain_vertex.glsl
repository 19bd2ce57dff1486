#include "lib/frame.glsl"

// MeshVertex, and the chunk's origin from that of the camera's chunk.
layout(location = 0) in vec3 in_position;
layout(location = 1) in vec2 in_block_and_openness;
layout(location = 2) in vec4 in_normal;
layout(location = 3) in vec4 in_blend;
layout(location = 4) in vec4 in_light;
layout(location = 7) in vec3 in_origin;

// The first sum is exact, so a vertex that two chunks share lands on the same pixel for both.
vec3 vertex_position() {
  precise vec3 exact = in_position / 1024.0 + in_origin;
  precise vec3 relative = exact - camera_in_chunk;
  return relative;
}
