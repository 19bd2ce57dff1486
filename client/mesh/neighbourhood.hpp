#pragma once

#include "client/core/land.hpp"

namespace wold {

// A chunk and the 26 around it as they were at one moment. Safe to read on any thread.
class Neighbourhood : public LitSource {
 public:
  Neighbourhood(const Land& land, ChunkPos centre) : centre_(centre) {
    BlockBox{}.grown(1).for_each_block([&](glm::ivec3 offset) {
      chunks_[slot(offset)] = land.share_chunk(centre + offset);
      if (offset.y == 0) skylines_[slot(offset)] = land.share_skyline(stack_of(centre + offset));
    });
  }

  const Chunk* find_chunk(ChunkPos position) const override {
    const glm::ivec3 offset = position - centre_;
    return glm::clamp(offset, -1, 1) == offset ? chunks_[slot(offset)].get() : nullptr;
  }

  const Skyline* find_skyline(ChunkPos stack) const override {
    const glm::ivec3 offset = stack - stack_of(centre_);
    return glm::clamp(offset, -1, 1) == offset ? skylines_[slot(offset)].get() : nullptr;
  }

 private:
  static size_t slot(glm::ivec3 offset) { return 13 + offset.x * 9 + offset.y * 3 + offset.z; }

  ChunkPos centre_;
  std::array<std::shared_ptr<const Chunk>, 27> chunks_;
  std::array<std::shared_ptr<const Skyline>, 27> skylines_;
};

}  // namespace wold
