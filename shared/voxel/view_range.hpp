#pragma once

#include <vector>

#include "shared/voxel/position.hpp"

namespace wold {

inline constexpr int kMinViewBlocks = 32;
inline constexpr int kMaxViewBlocks = 512;

// The chunks that one player is sent. Server and client both derive them from this, so neither has to list them.
struct ViewRange {
  ChunkPos centre;
  int blocks = 0;

  // Whether some of the chunk is nearer than `blocks` to some of the centre chunk.
  bool contains(ChunkPos chunk) const;
  // A chunk that was sent stays until it is one chunk further out, so pacing over a border costs nothing.
  bool keeps(ChunkPos chunk) const { return ViewRange{centre, blocks + kChunkSize}.contains(chunk); }
  bool keeps_stack(ChunkPos stack) const { return keeps({stack.x, centre.y, stack.z}); }

  bool operator==(const ViewRange&) const = default;
};

// The offsets from the centre that a range of this size contains, nearest first.
std::vector<glm::ivec3> offsets_in_view(int blocks);

}  // namespace wold
