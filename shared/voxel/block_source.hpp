#pragma once

#include <optional>

#include "shared/voxel/chunk.hpp"

namespace wold {

// The land that one side holds at present. Used on its owner's thread only.
class BlockSource {
 public:
  virtual ~BlockSource() = default;
  // Null while the chunk has not arrived.
  virtual const Chunk* find_chunk(ChunkPos at) const = 0;
};

// Reads neighbouring blocks without looking up the chunk each time. Keep it only while the source stays unchanged.
class BlockReader {
 public:
  explicit BlockReader(const BlockSource& source) : source_(source) {}

  std::optional<Block> find(BlockPos at) {
    const ChunkPos position = chunk_of(at);
    if (chunk_ == nullptr || position != position_) {
      position_ = position;
      chunk_ = source_.find_chunk(position);
    }
    return chunk_ != nullptr ? std::optional(chunk_->get(index_in_chunk(at))) : std::nullopt;
  }

  // Land that has not arrived is a wall.
  Block get(BlockPos at) { return find(at).value_or(Block::kDamaged); }

 private:
  const BlockSource& source_;
  ChunkPos position_;
  const Chunk* chunk_ = nullptr;
};

}  // namespace wold
