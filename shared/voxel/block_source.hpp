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

// Visits the blocks of some kinds in a box. Chunks whose palettes have none cost nothing.
template <typename Wanted, typename Visit>
void for_each_block_that(const BlockSource& land, const BlockBox& box, Wanted wanted, Visit visit) {
  box.for_each_chunk([&](ChunkPos position) {
    const Chunk* chunk = land.find_chunk(position);
    if (chunk == nullptr || std::ranges::none_of(chunk->palette(), wanted)) return;
    box.clipped_to(box_of(position)).for_each_block([&](BlockPos at) {
      if (const Block block = chunk->get(index_in_chunk(at)); wanted(block)) visit(at, block);
    });
  });
}

}  // namespace wold
