#include "server/worldgen/wilds.hpp"

#include "server/worldgen/stack.hpp"
#include "server/worldgen/viewpoint.hpp"

namespace wold {
namespace {

// Nothing reaches this high, so the chunks from there up need no stack.
constexpr int kCeiling = 640;
constexpr float kDeepWater = -6;
// A stack takes about 50 kB.
constexpr size_t kCachedStacks = 192;

class Wilds : public Generator {
 public:
  explicit Wilds(int64_t seed) : nature_(hash_cell(1, static_cast<int32_t>(seed), static_cast<int32_t>(seed >> 32))) {}

  Chunk generate(ChunkPos position) const override {
    if (position.origin().y >= kCeiling) return Chunk(Block::kAir);
    if (position.origin().y < Caves::kDeepest) return Chunk(Block::kStone);
    return stacks_({position.x, position.z})->chunk(position.y);
  }

  int ground_height(int x, int z) const override {
    const ChunkPos stack = chunk_of({x, 0, z});
    return stacks_({stack.x, stack.z})->skyline(x, z);
  }

  Landscape landscape(int x, int z) const override {
    constexpr int kStep = 4;
    const Site site = nature_.relief.at(Spot(x, z));
    // The slope costs twice as much again, and nobody sees it under deep water.
    if (site.height < kDeepWater) return {site.height, Biome::kSea, Block::kSand};
    const glm::vec2 beside(nature_.relief.at(Spot(x + kStep, z)).height, nature_.relief.at(Spot(x, z + kStep)).height);
    const float slope = glm::length(beside - site.height) / kStep;
    const float patch = nature_.patches(Spot(x, z));
    const Block foliage = foliage_of(tree_for(site, 0.5F));
    return {site.height, biome_of(site, patch), cover_of(site, slope, patch).top, foliage,
            foliage == Block::kAir ? 0 : tree_density(site, slope) * nature_.clumping(Spot(x, z))};
  }

  BlockPos find_spawn() const override { return find_viewpoint(nature_.relief, *this); }

 private:
  Nature nature_;
  CellCache<WildStack> stacks_{kCachedStacks, [this](glm::ivec2 cell) {
                                 return WildStack(nature_, {cell.x, 0, cell.y});
                               }};
};

}  // namespace

std::unique_ptr<Generator> make_wilds(int64_t seed) {
  return std::make_unique<Wilds>(seed);
}

}  // namespace wold
