#pragma once

#include "shared/content/blocks.hpp"

namespace wold {

// The natural blocks that meet at a vertex. They form four families: stone, soil, grass and sand, each with a variant
// to either side of it. So twelve materials cost the shader only two vectors.
class GroundBlend {
 public:
  void add(Block block) {
    const int variant = static_cast<int>(block) - static_cast<int>(Block::kGravel);
    const int family = variant < 0 ? static_cast<int>(block) - static_cast<int>(Block::kStone) : variant / 2;
    ++faces_.at(family);
    if (variant >= 0) leaning_[family] += variant % 2 * 2 - 1;
  }

  // For each family: its share from 0 to 15 in the high four bits, and its leaning from 0 to 14 in the low four.
  std::array<uint8_t, 4> packed() const {
    const int total = faces_[0] + faces_[1] + faces_[2] + faces_[3];
    std::array<uint8_t, 4> bytes{};
#pragma GCC unroll 4
    for (size_t i = 0; i < bytes.size(); ++i) {
      if (faces_[i] > 0) bytes[i] = (15 * faces_[i] + total / 2) / total << 4 | (7 + 7 * leaning_[i] / faces_[i]);
    }
    return bytes;
  }

  // The kind of turf that a packed blend mostly is, if any.
  static std::optional<Block> turf_of(std::array<uint8_t, 4> bytes) {
    if (bytes[2] >> 4 < 11) return std::nullopt;
    const int leaning = (bytes[2] & 15) - 7;
    if (std::abs(leaning) < 4) return Block::kGrass;
    return leaning < 0 ? Block::kMoss : Block::kDryGrass;
  }

 private:
  static_assert(static_cast<int>(Block::kGravel) == 22 && static_cast<int>(Block::kSnow) == 29,
                "shaders/lib/material.glsl knows where the variants are");

  std::array<uint8_t, 4> faces_{};
  std::array<int16_t, 4> leaning_{};
};

}  // namespace wold
