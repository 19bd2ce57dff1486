#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <glm/common.hpp>
#include <glm/vec3.hpp>

namespace wold {

inline constexpr int kChunkSize = 32;
inline constexpr int kChunkVolume = kChunkSize * kChunkSize * kChunkSize;
// Blocks lie from minus these to these, inclusive.
inline constexpr int kWorldRadius = 1'000'000;
inline constexpr int kWorldHeight = 4096;

// The block at (x, y, z) fills the cube from there to (x + 1, y + 1, z + 1).
using BlockPos = glm::ivec3;

struct ChunkPos {
  int x = 0;
  int y = 0;
  int z = 0;

  bool operator==(const ChunkPos&) const = default;
  ChunkPos operator+(glm::ivec3 offset) const { return {x + offset.x, y + offset.y, z + offset.z}; }
  glm::ivec3 operator-(ChunkPos other) const { return {x - other.x, y - other.y, z - other.z}; }
  BlockPos origin() const { return {x * kChunkSize, y * kChunkSize, z * kChunkSize}; }
};

inline BlockPos block_at(const glm::dvec3& point) {
  return {glm::floor(point)};
}

inline ChunkPos chunk_of(BlockPos block) {
  return {block.x >> 5, block.y >> 5, block.z >> 5};
}

// Y runs fastest, so each column of a chunk is contiguous.
inline int index_in_chunk(BlockPos block) {
  return (block.x & 31) << 10 | (block.z & 31) << 5 | (block.y & 31);
}

inline BlockPos block_in_chunk(ChunkPos chunk, int index) {
  return chunk.origin() + BlockPos(index >> 10, index & 31, (index >> 5) & 31);
}

inline bool in_world(BlockPos block) {
  const auto within = [](int value, int limit) { return value >= -limit && value <= limit; };
  return within(block.x, kWorldRadius) && within(block.y, kWorldHeight) && within(block.z, kWorldRadius);
}

// Both corners are inside it.
struct BlockBox {
  BlockPos low;
  BlockPos high;

  BlockBox grown(int margin) const { return {low - margin, high + margin}; }
  BlockBox clipped_to(const BlockBox& other) const { return {glm::max(low, other.low), glm::min(high, other.high)}; }

  template <typename Visit>
  void for_each_block(Visit visit) const {
    for (int x = low.x; x <= high.x; ++x) {
      for (int z = low.z; z <= high.z; ++z) {
        for (int y = low.y; y <= high.y; ++y) visit(BlockPos(x, y, z));
      }
    }
  }

  template <typename Visit>
  void for_each_chunk(Visit visit) const {
    BlockBox{low >> 5, high >> 5}.for_each_block([&](glm::ivec3 at) { visit(ChunkPos{at.x, at.y, at.z}); });
  }
};

inline BlockBox box_of(ChunkPos chunk) {
  return {chunk.origin(), chunk.origin() + (kChunkSize - 1)};
}

struct PositionHash {
  template <typename Position>
  size_t operator()(const Position& at) const noexcept {
    const uint64_t mixed = static_cast<uint64_t>(at.x) * 0x9E3779B97F4A7C15ULL +
                           static_cast<uint64_t>(at.y) * 0xC2B2AE3D27D4EB4FULL +
                           static_cast<uint64_t>(at.z) * 0x165667B19E3779F9ULL;
    return mixed ^ (mixed >> 32);
  }
};

}  // namespace wold

template <>
struct std::hash<wold::ChunkPos> : wold::PositionHash {};
