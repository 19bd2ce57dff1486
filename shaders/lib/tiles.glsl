#include "lib/frame.glsl"

const int kTilePixels = 16;
// A tile's words: the two counts, then lamps as an index and a 16-bit weight, then fog spheres' indices.
const int kMostTileLamps = 126;
const int kMostTileFog = 32;
const int kFirstLampWord = 2;
const int kFirstFogWord = kFirstLampWord + kMostTileLamps;
const int kWordsPerTile = kFirstFogWord + kMostTileFog;

ivec2 tile_counts() {
  return (ivec2(screen_size) + kTilePixels - 1) / kTilePixels;
}

int tile_index(ivec2 tile) {
  return tile.y * tile_counts().x + tile.x;
}

int first_word_at(vec2 pixel) {
  return tile_index(ivec2(pixel) / kTilePixels) * kWordsPerTile;
}
