// Switches a DrawList's commands on and off; client/render/geometry_pass.hpp explains the two rounds.
#include "lib/tiles.glsl"

layout(location = 0) uniform bool by_depth;
layout(location = 1) uniform uint part_count;
layout(location = 2) uniform uint solid_count;

struct Bounds {
  vec3 origin;
  uint memory_slot;
  vec4 low;
  vec4 high;
};

layout(std430, binding = 0) readonly buffer TileDepths {
  vec4 tile_depths[];
};
layout(std430, binding = 4) buffer Commands {
  uint commands[];
};
layout(std430, binding = 5) readonly buffer PartBounds {
  Bounds bounds[];
};
// Two parts may share a slot. That can only cost time, as the second round draws whatever the first missed.
layout(std430, binding = 6) buffer Seen {
  uint seen_last_frame[];
};

bool may_show(Bounds box) {
  vec2 low = vec2(1.0);
  vec2 high = vec2(-1.0);
  float nearest = 1e9;
  for (int i = 0; i < 8; ++i) {
    vec4 clip = to_clip * vec4(mix(box.low.xyz, box.high.xyz, bvec3(i & 1, i & 2, i & 4)), 1.0);
    nearest = min(nearest, clip.w);
    low = min(low, clip.xy / max(clip.w, near_plane));
    high = max(high, clip.xy / max(clip.w, near_plane));
  }
  if (nearest < 1.0) return true;
  ivec2 first = ivec2((clamp(low, -1.0, 1.0) * 0.5 + 0.5) * screen_size) / kTilePixels;
  ivec2 last = min(ivec2((clamp(high, -1.0, 1.0) * 0.5 + 0.5) * screen_size) / kTilePixels, tile_counts() - 1);
  for (int y = first.y; y <= last.y; ++y) {
    for (int x = first.x; x <= last.x; ++x) {
      if (tile_depths[tile_index(ivec2(x, y))].z >= nearest - 0.1) return true;
    }
  }
  return false;
}

void main() {
  uint part = gl_GlobalInvocationID.x;
  if (part >= part_count) return;
  uint slot = bounds[part].memory_slot;
  uint instance_count = part * 5u + 1u;
  uint drawn = seen_last_frame[slot];
  if (by_depth) {
    uint seen = may_show(bounds[part]) ? 1u : 0u;
    // Water and glass come later, and all at once.
    drawn = part < solid_count ? seen & ~commands[instance_count] : seen;
    seen_last_frame[slot] = seen;
  }
  commands[instance_count] = drawn;
}
