#pragma once

#include <unordered_map>
#include <unordered_set>

#include "shared/light/skyline.hpp"

namespace wold::test {

// Chunk corners on both sides of zero and near the world's edges.
inline constexpr std::array<BlockPos, 5> kPlaces{
    {{0, 0, 0}, {-32, -32, -32}, {64, 32, -96}, {999'936, 4'032, 999'936}, {-999'936, -4'032, -999'936}}};

// Air wherever nothing was set.
class TestLand : public LitSource {
 public:
  const Chunk* find_chunk(ChunkPos at) const override {
    if (missing.contains(at)) return nullptr;
    const auto found = chunks.find(at);
    return found != chunks.end() ? &found->second : &air_;
  }

  // By looking at every block, which is what the server's way has to agree with.
  const Skyline* find_skyline(ChunkPos stack) const override {
    const auto [entry, added] = skylines_.try_emplace(stack);
    Skyline& skyline = entry->second;
    if (!added) return &skyline;
    skyline.fill(INT16_MIN);
    for (const auto& [at, chunk] : chunks) {
      for (int index = 0; stack_of(at) == stack && index < kChunkVolume; ++index) {
        int16_t& height = skyline[index / kChunkSize];
        if (kind_of(chunk.get(index)).opaque) height = std::max<int16_t>(height, block_in_chunk(at, index).y + 1);
      }
    }
    return &skyline;
  }

  void set(BlockPos at, Block block) {
    chunks[chunk_of(at)].set(index_in_chunk(at), block);
    if (!skylines_.empty()) skylines_.clear();
  }
  void fill(BlockPos low, BlockPos high, Block block) {
    BlockBox{low, high}.for_each_block([&](BlockPos at) { set(at, block); });
  }

  // Ground around `centre`, whose first free block in each column is `height(x, z)` above it.
  void raise(BlockPos centre, int radius, const std::function<int(int, int)>& height, Block block = Block::kSoil) {
    BlockBox{{-radius, 0, -radius}, {radius, 0, radius}}.for_each_block([&](BlockPos at) {
      fill(centre + at - BlockPos(0, 30, 0), centre + at + BlockPos(0, height(at.x, at.z) - 1, 0), block);
    });
  }

  std::unordered_map<ChunkPos, Chunk> chunks;
  std::unordered_set<ChunkPos> missing;

 private:
  Chunk air_;
  mutable std::unordered_map<ChunkPos, Skyline> skylines_;
};

inline int level(int /*x*/, int /*z*/) {
  return 0;
}

inline int floor_divide(int value, int by) {
  return (value - (value < 0 ? by - 1 : 0)) / by;
}

}  // namespace wold::test
