#include "lib/terrain_vertex.glsl"

layout(location = 0) uniform mat4 to_shadow_clip;

out vec3 card;  // texture coordinates and layer, for leaves

void main() {
  card = vec3(in_blend.xy, in_block_and_openness.x);
  gl_Position = to_shadow_clip * vec4(vertex_position(), 1.0);
}
