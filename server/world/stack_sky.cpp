#include "server/world/stack_sky.hpp"

#include <ranges>

namespace wold {

StackSky::StackSky(const Generator& generator, ChunkPos stack, TopsByLevel edited) : edited_(std::move(edited)) {
  std::erase_if(edited_, [](const auto& entry) { return entry.second.size() != kChunkColumns; });
  for (int column = 0; column < kChunkColumns; ++column) {
    const BlockPos at = block_in_chunk(stack, column * kChunkSize);
    ground_[column] = static_cast<int16_t>(generator.ground_height(at.x, at.z));
    heights_[column] = height_of(column);
  }
}

std::vector<uint16_t> StackSky::set_tops(int chunk_y, std::string tops) {
  edited_[chunk_y] = std::move(tops);
  std::vector<uint16_t> changed;
  for (int column = 0; column < kChunkColumns; ++column) {
    const int16_t height = height_of(column);
    if (height != heights_[column]) changed.push_back(column);
    heights_[column] = height;
  }
  if (!changed.empty()) encoded_.clear();
  return changed;
}

const std::string& StackSky::encoded() const {
  if (encoded_.empty()) encoded_ = encode_skyline(heights_);
  return encoded_;
}

int16_t StackSky::height_of(int column) const {
  int height = ground_[column];
  for (const auto& [level, tops] : std::views::reverse(edited_)) {
    const int bottom = level * kChunkSize;
    if (height > bottom + kChunkSize) break;
    if (const int top = static_cast<uint8_t>(tops[column]); top > 0) return static_cast<int16_t>(bottom + top);
    // Dug right through: the ground goes on below this chunk.
    height = std::min(height, bottom);
  }
  return static_cast<int16_t>(height);
}

}  // namespace wold
