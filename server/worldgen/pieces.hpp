#pragma once

#include <vector>

#include "shared/voxel/chunk.hpp"

namespace wold {

// The blocks of trees and buildings that fall within one stack. Each stack draws every structure that reaches it, and
// keeps its own part.
class Pieces {
 public:
  explicit Pieces(ChunkPos stack) : stack_(stack) {}

  void put(BlockPos at, Block block) {
    if (chunk_of(at).x != stack_.x || chunk_of(at).z != stack_.z) return;
    pieces_.push_back({static_cast<uint16_t>(index_in_chunk(at)), static_cast<int16_t>(chunk_of(at).y), block});
    highest_ = std::max(highest_, at.y);
  }

  void put_post(BlockPos foot, int height, Block block) {
    for (int y = 0; y < height; ++y) put(foot + BlockPos(0, y, 0), block);
  }

  int highest() const { return highest_; }

  // What is not opaque takes only the place of air.
  void stamp(int level, std::span<Block> blocks) const {
    for (const Piece& piece : pieces_) {
      if (piece.level != level) continue;
      if (kind_of(piece.block).opaque || blocks[piece.index] == Block::kAir) blocks[piece.index] = piece.block;
    }
  }

 private:
  struct Piece {
    uint16_t index;
    int16_t level;
    Block block;
  };

  ChunkPos stack_;
  std::vector<Piece> pieces_;
  int highest_ = -kWorldHeight;
};

}  // namespace wold
