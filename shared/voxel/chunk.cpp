#include "shared/voxel/chunk.hpp"

#include <algorithm>
#include <array>
#include <cstring>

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

// Nearly every chunk is of this kind, so it goes by four indices at a time.
template <>
std::vector<uint64_t> pack_words<4>(std::span<const uint16_t> indices) {
  static_assert(std::endian::native == std::endian::little);
  std::vector<uint64_t> words(kChunkVolume / 16);
  for (size_t at = 0; at < words.size(); ++at) {
    std::array<uint64_t, 4> fours{};
    std::memcpy(fours.data(), &indices[at * 16], sizeof fours);
    // The product has the four nibbles side by side in its top 16 bits.
    const auto squeezed = [&](int i) { return fours[i] * 0x0001'0010'0100'1000 >> 48 << (16 * i); };
    words[at] = squeezed(0) | squeezed(1) | squeezed(2) | squeezed(3);
  }
  return words;
}

}  // namespace

Chunk::Chunk(std::span<const Block> blocks) : palette_{blocks[0]} {
  // Most of a chunk is long runs, which go by so many blocks at a time.
  constexpr int kStride = 8;
  std::vector<uint16_t> places(kChunkVolume);
  unsigned place = 0;
  std::array<Block, kStride> same{};
  same.fill(blocks[0]);
  for (int first = 0; first < kChunkVolume; first += kStride) {
    if (std::memcmp(&blocks[first], same.data(), sizeof same) == 0) {
      std::fill_n(&places[first], kStride, place);
      continue;
    }
    for (int index = first; index < first + kStride; ++index) {
      if (blocks[index] != palette_[place]) place = find_or_add(blocks[index]);
      places[index] = place;
    }
    same.fill(palette_[place]);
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
