#include "lib/frame.glsl"

// MeshVertex, and the chunk's origin from that of the camera's chunk.
layout(location = 0) in vec3 in_position;
layout(location = 1) in vec2 in_block_and_openness;
layout(location = 2) in vec4 in_normal;
layout(location = 3) in vec4 in_blend;
layout(location = 7) in vec3 in_origin;

out vec3 position;
out vec3 normal;
out vec4 blend;
out vec3 variation;
out float openness;
flat out int block;

void main() {
  // The sum in brackets is exact, so a vertex that two chunks share lands on the same pixel for both.
  precise vec3 exact = in_position / 1024.0 + in_origin;
  precise vec3 relative = exact - camera_in_chunk;
  position = relative;
  normal = in_normal.xyz;
  blend = in_blend;
  block = int(in_block_and_openness.x);
  openness = in_block_and_openness.y / 255.0;
  vec3 pattern = position + camera_in_pattern;
  variation = textureLod(noise_fields, (pattern.xz + pattern.y * vec2(1.0, -1.0)) / 256.0, 0.0).gba - 0.5;
  gl_Position = to_clip * vec4(position, 1.0);
}
