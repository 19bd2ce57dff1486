#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "shared/content/blocks.hpp"
#include "shared/voxel/position.hpp"

namespace wold {

// 32³ blocks, by index_in_chunk, as a palette and packed indices. A chunk of one block takes no room for indices.
class Chunk {
 public:
  explicit Chunk(Block everywhere = Block::kAir) : palette_{everywhere} {}
  // From kChunkVolume blocks.
  explicit Chunk(std::span<const Block> blocks);
  // From kChunkVolume indices, each within the palette.
  Chunk(std::vector<Block> palette, std::span<const uint16_t> indices);

  Block get(int index) const { return palette_[palette_index(index)]; }
  void set(int index, Block block);
  // Some number of blocks from `index` upward, at least one, that are all the same.
  int run_length(int index) const {
    if (bits_ == 0) return kChunkSize;
    const unsigned bit = index * bits_;
    const uint64_t rest = words_[bit >> 6] >> (bit & 63);
    const unsigned equal_bits = std::countr_zero(rest ^ (rest >> bits_)) + bits_;
    return static_cast<int>(std::min(equal_bits, 64 - (bit & 63)) >> std::countr_zero(bits_));
  }

  // May name blocks that have since been replaced.
  const std::vector<Block>& palette() const { return palette_; }
  // Each block's place in the palette.
  std::vector<uint16_t> indices() const;

  bool operator==(const Chunk& other) const;

 private:
  unsigned palette_index(int index) const {
    if (bits_ == 0) return 0;
    const unsigned bit = index * bits_;
    return (words_[bit >> 6] >> (bit & 63)) & ((1U << bits_) - 1);
  }
  unsigned find_or_add(Block block);
  void pack(std::span<const uint16_t> indices);

  std::vector<Block> palette_;
  unsigned bits_ = 0;  // 0, 4, 8 or 16, so that no index straddles two words
  std::vector<uint64_t> words_;
};

}  // namespace wold
