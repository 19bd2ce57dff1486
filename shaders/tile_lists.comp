// One invocation makes one tile's lists, so they come out the same in every frame.
#include "lib/fog_spheres.glsl"
#include "lib/lamps.glsl"
#include "lib/tiles.glsl"

layout(std430, binding = 0) readonly buffer TileDepths {
  vec4 tile_depths[];
};
layout(std430, binding = 1) readonly buffer Lamps {
  uvec4 lamps[];
};
layout(std430, binding = 3) buffer TileLists {
  uint tile_lists[];
};
// For tile.vert: a draw command for the tiles with lamps and one for those with fog, then both lists side by side.
layout(std430, binding = 7) buffer BusyTiles {
  uint busy[];
};

void note_busy(uint list, int tile) {
  busy[8u + atomicAdd(busy[4u * list], 6u) / 3u + list] = uint(tile);
}

vec3 axis;      // the ray through the tile's middle
float spread;   // from there to its corners, one block ahead
vec3 forward;   // a software renderer would load the uniform again for each lamp

// No point of the tile between two distances ahead is nearer to a sphere's centre than this.
float gap_to(vec3 centre, float radius, float nearest, float furthest) {
  float along = clamp(dot(centre, axis) / dot(axis, axis), nearest, max(nearest, furthest));
  float widest = spread * min(furthest, max(dot(centre, forward) + radius, 0.0));
  return max(distance(centre, axis * along) - widest, 0.0);
}

// The most light that a lamp can give to any land in the tile, times the share of the tile that it can reach. On
// ground that is seen at a slant, equal steps of one over the distance fill equal parts of a tile.
float strength_of(uint index, vec4 depths) {
  Lamp lamp = unpack_lamp(lamps[index]);
  float gap = gap_to(lamp.centre, lamp.radius, depths.x, depths.y);
  float ahead = dot(lamp.centre, forward);
  vec4 nearness =
      1.0 / clamp(vec4(ahead - lamp.radius, ahead + lamp.radius, depths.xy), depths.x, max(depths.x, depths.y));
  float reached = (nearness.x - nearness.y + 1e-5) / (nearness.z - nearness.w + 1e-5);
  return reached * lamp_falloff(lamp, gap * gap) * (lamp.colour.r + lamp.colour.g + lamp.colour.b);
}

// Lists the lamps stronger than `cut`, as far as there is room, and gives how many there are. Those near the cut are
// dimmed, so that one that is about to be dropped has already faded out.
int list_lamps(int first, vec4 depths, float cut) {
  int count = 0;
  for (uint base = 0u; base < lamp_count; base += 32u) {
    uint found = 0u;
    uint in_word = min(32u, lamp_count - base);
    for (uint bit = 0u; bit < in_word; ++bit)
      found |= strength_of(base + bit, depths) > cut ? 1u << bit : 0u;
    do {
      uint index = base + uint(max(findLSB(found), 0));
      float weight = cut > 0.0 ? smoothstep(cut, 2.0 * cut, strength_of(index, depths)) : 1.0;
      if (found != 0u && count < kMostTileLamps)
        tile_lists[first + kFirstLampWord + count] = index | uint(weight * 65535.0) << 16;
      count += found != 0u ? 1 : 0;
      found &= found - 1u;
    } while (found != 0u);
  }
  return count;
}

// The strength at which just enough lamps are left. Counting each lamp softly, by a ramp over one octave of strength,
// makes the answer move smoothly with the lamps.
float find_cut(vec4 depths, bool overfull) {
  const int kOctaves = 16;
  const float kStrongest = 16.0;
  mat4 at_least = mat4(0.0);
  float best = 0.0;
  for (uint index = 0u; index < (overfull ? lamp_count : 0u); ++index) {
    float strength = strength_of(index, depths);
    float octave = log2(kStrongest / max(strength, 1e-20));
    best = max(best, strength);
    for (int row = 0; row < 4; ++row) at_least[row] += clamp(vec4(0, 1, 2, 3) + 4.0 * row + 2.0 - octave, 0.0, 1.0);
  }
  float octaves = 0.0;
  for (int i = 1; i < kOctaves; ++i) {
    float before = at_least[(i - 1) / 4][(i - 1) % 4];
    octaves += saturate((kMostTileLamps - before) / max(at_least[i / 4][i % 4] - before, 1e-6));
  }
  // Among too many that are all alike, the nearest are kept; the cut alone would fade out every one.
  // It is never 0, which would have main() try for ever.
  return max(min(kStrongest * exp2(-octaves), 0.4 * best), 1e-20);
}

void main() {
  ivec2 counts = tile_counts();
  int tile = int(gl_GlobalInvocationID.x);
  if (tile >= counts.x * counts.y) return;
  axis = ray_through((vec2(tile % counts.x, tile / counts.x) + 0.5) * kTilePixels);
  spread = 1.415 * kTilePixels * length(ray_up) * pixel_size.y;
  forward = ray_forward;
  vec4 depths = tile_depths[tile];
  int first = tile * kWordsPerTile;

  int count = 0;
  float cut = 0.0;
  bool again;
  do {
    count = list_lamps(first, depths, cut);
    again = count > kMostTileLamps && cut == 0.0;
    cut = find_cut(depths, again);
  } while (again);
  tile_lists[first] = uint(min(count, kMostTileLamps));

  // Fog counts anywhere before the land. The spheres come nearest first, so a full tile loses the furthest.
  int spheres = 0;
  for (uint index = 0u, end = fog_count; index < end; ++index) {
    float radius = fog_spheres[index].radius;
    bool touches = gap_to(fog_spheres[index].centre, radius, 0.0, depths.z) < radius;
    if (touches && spheres < kMostTileFog) tile_lists[first + kFirstFogWord + spheres++] = index;
  }
  tile_lists[first + 1] = uint(spheres);
  if (count > 0) note_busy(0u, tile);
  if (spheres > 0) note_busy(1u, tile);
}
