#include "server/worldgen/flat.hpp"

namespace wold {
namespace {

constexpr int kGroundHeight = 4;

class Flat : public Generator {
 public:
  Chunk generate(ChunkPos position) const override {
    if (position.y != 0) return Chunk(position.y < 0 ? Block::kStone : Block::kAir);
    Chunk chunk;
    BlockBox{{0, 0, 0}, {kChunkSize - 1, kGroundHeight - 1, kChunkSize - 1}}.for_each_block(
        [&](BlockPos at) { chunk.set(index_in_chunk(at), at.y == kGroundHeight - 1 ? Block::kGrass : Block::kSoil); });
    return chunk;
  }

  int ground_height(int /*x*/, int /*z*/) const override { return kGroundHeight; }
  BlockPos find_spawn() const override { return {0, kGroundHeight, 0}; }
};

}  // namespace

std::unique_ptr<Generator> make_flat(int64_t /*seed*/) {
  return std::make_unique<Flat>();
}

}  // namespace wold
