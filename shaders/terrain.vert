#include "lib/pass_frame.glsl"
#include "lib/terrain_vertex.glsl"

out vec3 position;
out vec3 point;  // where the materials are read
out float nearness;
out vec3 normal;
out vec4 blend;
out vec4 leaning;  // towards each family's first or last member, times the family's weight
out vec4 light;
out vec3 variation;
out float openness;
flat out int block;

void main() {
  position = vertex_position();
  normal = in_normal.xyz;
  blend = in_blend;
  light = in_light;
  block = int(in_block_and_openness.x);
  leaning = vec4(0.0);
  if (block == 0) {
    // As GroundBlend packs them.
    ivec4 bytes = ivec4(in_blend * 255.0 + 0.5);
    blend = vec4(bytes >> 4) / 15.0;
    leaning = blend * vec4((bytes & 15) - 7) / 7.0;
  }
  openness = in_block_and_openness.y / 255.0;
  vec3 pattern = position + camera_in_pattern;
  variation = textureLod(finest_noise, (pattern.xz + pattern.y * vec2(1.0, -1.0)) / 256.0, 0.0).gba - 0.5;
  // The materials repeat within this, and smaller numbers keep their derivatives exact.
  point = position + mod(camera_in_pattern, 64.0);
  nearness = 1.0 / (1.0 + dot(position, position) / 6000.0);
  pass_frame();
  gl_Position = to_clip * vec4(position, 1.0);
}
