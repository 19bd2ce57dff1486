#pragma once

#include "server/worldgen/caves.hpp"
#include "server/worldgen/cover.hpp"
#include "server/worldgen/pieces.hpp"
#include "server/worldgen/plot.hpp"

namespace wold {

// All that follows from a seed.
struct Nature {
  explicit Nature(uint32_t world_seed) : seed(world_seed) {}

  // Scales the density of trees, for glades and groves.
  float clumping(Spot at) const { return 0.1F + 1.2F * ramp(-0.6F, 0.1F, glades(at)); }

  uint32_t seed;
  Relief relief{seed};
  Landmarks landmarks{hash_cell(seed, 30, 0), relief};
  Caves caves{hash_cell(seed, 31, 0)};
  Field crags{seed, 32, 19, 2, 0.4F};
  Field patches{seed, 33, 17, 2, 0.6F};
  Field glades{seed, 34, 110};
};

// One stack of chunks of `wilds`. It makes at once the chunks that the sky can see into, and reads the skyline from
// them. Those below are made on demand, from the same columns.
class WildStack {
 public:
  WildStack(const Nature& nature, ChunkPos stack);

  Chunk chunk(int level) const;
  int skyline(int x, int z) const { return skyline_[index_in_chunk({x, 0, z}) / kChunkSize]; }

 private:
  struct Column {
    int16_t top;
    Cover cover;
  };
  static constexpr int kColumns = kChunkSize * kChunkSize;

  void cover_ground(const Plot& plot);
  void plant_trees(const Plot& plot, Pieces& pieces) const;
  std::vector<Block> lay_ground(int level) const;
  void displace_cliffs(const Plot& plot, int level, std::span<Block> blocks) const;

  const Nature& nature_;
  ChunkPos stack_;
  std::array<Column, kColumns> columns_{};
  Caves::Roofs roofs_{};
  std::array<int16_t, kColumns> skyline_{};
  int top_level_ = 0;
  std::vector<Chunk> surface_;  // from top_level_ downward
};

}  // namespace wold
