#include "shared/voxel/chunk.hpp"

#include <algorithm>

namespace wold {
namespace {

template <unsigned Bits>
std::vector<uint64_t> pack_words(std::span<const uint16_t> indices) {
  constexpr unsigned kPerWord = 64 / Bits;
  std::vector<uint64_t> words(kChunkVolume / kPerWord);
  for (size_t at = 0; at < words.size(); ++at) {
    uint64_t word = 0;
#pragma GCC unroll 16
    for (unsigned i = 0; i < kPerWord; ++i) word |= uint64_t{indices[at * kPerWord + i]} << (i * Bits);
    words[at] = word;
  }
  return words;
}

}  // namespace

Chunk::Chunk(std::span<const Block> blocks) : palette_{blocks[0]} {
  std::vector<uint16_t> places(kChunkVolume);
  unsigned place = 0;
  for (int index = 0; index < kChunkVolume; ++index) {
    if (blocks[index] != palette_[place]) place = find_or_add(blocks[index]);
    places[index] = place;
  }
  pack(places);
}

Chunk::Chunk(std::vector<Block> palette, std::span<const uint16_t> indices) : palette_(std::move(palette)) {
  pack(indices);
}

void Chunk::set(int index, Block block) {
  const unsigned place = find_or_add(block);
  if (place >= 1U << bits_) pack(indices());
  if (bits_ == 0) return;
  const unsigned bit = index * bits_;
  words_[bit >> 6] ^= uint64_t{palette_index(index) ^ place} << (bit & 63);
}

std::vector<uint16_t> Chunk::indices() const {
  std::vector<uint16_t> places(kChunkVolume);
  for (int index = 0; bits_ != 0 && index < kChunkVolume; ++index) places[index] = palette_index(index);
  return places;
}

bool Chunk::operator==(const Chunk& other) const {
  for (int index = 0; index < kChunkVolume; ++index) {
    if (get(index) != other.get(index)) return false;
  }
  return true;
}

unsigned Chunk::find_or_add(Block block) {
  const size_t place = std::ranges::find(palette_, block) - palette_.begin();
  if (place == palette_.size()) palette_.push_back(block);
  return place;
}

void Chunk::pack(std::span<const uint16_t> indices) {
  if (palette_.size() > 256) {
    bits_ = 16;
    words_ = pack_words<16>(indices);
  } else if (palette_.size() > 16) {
    bits_ = 8;
    words_ = pack_words<8>(indices);
  } else if (palette_.size() > 1) {
    bits_ = 4;
    words_ = pack_words<4>(indices);
  }
}

}  // namespace wold
