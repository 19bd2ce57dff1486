#pragma once

#include <array>

#include "shared/voxel/block_source.hpp"

namespace wold {

inline constexpr int kChunkColumns = kChunkSize * kChunkSize;

// For each column of a stack of chunks: the y from which on up nothing is opaque. Only the server can know it, as a
// roof may lie beyond a player's view.
using Skyline = std::array<int16_t, kChunkColumns>;

// Names the whole stack that a chunk is part of.
inline ChunkPos stack_of(ChunkPos chunk) {
  return {chunk.x, 0, chunk.z};
}

inline int column_in_chunk(BlockPos block) {
  return index_in_chunk(block) / kChunkSize;
}

// For each column of one chunk, a byte: how many blocks high its last opaque one reaches, or 0.
std::string opaque_tops(const Chunk& chunk);

std::string encode_skyline(const Skyline& skyline);
// Throws an Error.
Skyline decode_skyline(std::string_view bytes);

// Land that also knows where the sky begins.
class LitSource : public BlockSource {
 public:
  // Null while it has not arrived.
  virtual const Skyline* find_skyline(ChunkPos stack) const = 0;

  // Where it is unknown, the sky is taken to be out of reach.
  int sky_starts_at(BlockPos column) const {
    const Skyline* skyline = find_skyline(stack_of(chunk_of(column)));
    return skyline != nullptr ? (*skyline)[column_in_chunk(column)] : INT16_MAX;
  }
};

}  // namespace wold
