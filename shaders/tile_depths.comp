#include "lib/tiles.glsl"

// The nearest and furthest distance ahead of a tile's land, and the furthest with its sky.
layout(std430, binding = 0) writeonly buffer TileDepths {
  vec4 tile_depths[];
};

void main() {
  ivec2 counts = tile_counts();
  int index = int(gl_GlobalInvocationID.x);
  if (index >= counts.x * counts.y) return;
  ivec2 corner = ivec2(index % counts.x, index / counts.x) * kTilePixels;
  vec4 nearest = vec4(0.0);
  vec4 furthest = vec4(1.0);
  vec4 furthest_land = vec4(1.0);
  for (int i = 0; i < kTilePixels * kTilePixels / 4; ++i) {
    vec4 depths = textureGather(g_depth, vec2(corner + 2 * ivec2(i % 8, i / 8) + 1) * pixel_size);
    nearest = max(nearest, depths);
    furthest = min(furthest, depths);
    furthest_land = min(furthest_land, depths + vec4(equal(depths, vec4(0.0))));
  }
  tile_depths[index] = vec4(distance_ahead(largest(nearest)), distance_ahead(-largest(-furthest_land)),
                            distance_ahead(-largest(-furthest)), 0.0);
}
