#include "lib/gbuffer.glsl"

const float kTextureBlocks = 2.0;
const float kTextureTexels = 256.0;
// Layers are block ids. client/mesh/ground_blend.hpp describes the order of the natural blocks.
const int kFirstNaturalLayer = 2;
const int kFirstVariantLayer = 22;
const int kWaterLayer = 6;
// Leaves are there where their texture is at least this opaque.
const float kCutOff = 0.45;

// For a sample of `coded_colours` or `leaf_cards`. These are filtered as sRGB bytes, which takes a software renderer
// half as long as decoding each texel first.
vec3 decoded(vec3 coded) {
  return coded * (0.045 + coded * (0.57 + 0.385 * coded));
}

// The directions of a texture's columns and rows when it is projected along an axis. Rows run down a wall.
vec3 across_axis(int axis) {
  return axis == 0 ? vec3(0, 0, 1) : vec3(1, 0, 0);
}

vec3 down_axis(int axis) {
  return axis == 1 ? vec3(0, 0, 1) : vec3(0, -1, 0);
}

vec2 project_along(int axis, vec3 point) {
  return vec2(axis == 0 ? point.z : point.x, axis == 1 ? point.z : -point.y) / kTextureBlocks;
}

int main_axis(vec3 weights) {
  return weights.y >= max(weights.x, weights.z) ? 1 : (weights.x > weights.z ? 0 : 2);
}

// Tilts a normal by a texel of the normal map.
vec3 bump_along(int axis, vec2 texel) {
  vec2 tilt = texel * 2.0 - 1.0;
  return across_axis(axis) * tilt.x + down_axis(axis) * tilt.y;
}
