#include "lib/pass_frame.glsl"
#include "lib/tiles.glsl"

// The buffer that tile_lists.comp calls BusyTiles, two words to a texel.
layout(binding = 15) uniform usamplerBuffer busy_tiles;

// Two triangles over each tile of a list. Where that is most of them, one over the whole target is quicker.
void main() {
  ivec2 counts = tile_counts();
  int tile = int(texelFetch(busy_tiles, 4 + gl_VertexID / 6)[LIST]);
  int corner = gl_VertexID % 6 < 3 ? gl_VertexID % 6 : 6 - gl_VertexID % 6;
  vec2 place = vec2(tile % counts.x + (corner & 1), tile / counts.x + (corner >> 1)) * kTilePixels * pixel_size;
  if (4 * int(texelFetch(busy_tiles, 2 * LIST).x) / 6 > 3 * counts.x * counts.y)
    place = gl_VertexID < 3 ? 2.0 * vec2(corner & 1, corner >> 1) : vec2(-1.0);
  gl_Position = vec4(place * 2.0 - 1.0, 0.0, 1.0);
  pass_frame();
}
