#include "shared/voxel/view_range.hpp"

#include <algorithm>

namespace wold {

bool ViewRange::contains(ChunkPos chunk) const {
  const glm::dvec3 gap = glm::dvec3(glm::max(glm::abs(chunk - centre) - 1, 0)) * double{kChunkSize};
  return gap.x * gap.x + gap.y * gap.y + gap.z * gap.z < static_cast<double>(blocks) * blocks;
}

std::vector<glm::ivec3> offsets_in_view(int blocks) {
  const ViewRange range{{}, blocks};
  std::vector<glm::ivec3> offsets;
  BlockBox{}.grown(blocks / kChunkSize + 1).for_each_block([&](glm::ivec3 offset) {
    if (range.contains(ChunkPos{} + offset)) offsets.push_back(offset);
  });
  std::ranges::stable_sort(offsets, {}, [](glm::ivec3 at) { return at.x * at.x + at.y * at.y + at.z * at.z; });
  return offsets;
}

}  // namespace wold
