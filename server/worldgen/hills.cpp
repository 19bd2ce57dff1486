#include "server/worldgen/hills.hpp"

#include <algorithm>
#include <cmath>

#include "shared/noise/simplex.hpp"

namespace wold {
namespace {

// No ground lies outside these, so the chunks beyond need no noise.
constexpr int kLowestGround = -28;
constexpr int kHighestGround = 95;
constexpr int kSoilDepth = 4;

float smooth_step(float from, float to, float value) {
  const float share = std::clamp((value - from) / (to - from), 0.0F, 1.0F);
  return share * share * (3 - 2 * share);
}

class Hills : public Generator {
 public:
  explicit Hills(int64_t seed) : seed_(hash_cell(0, static_cast<int32_t>(seed), static_cast<int32_t>(seed >> 32))) {}

  Chunk generate(ChunkPos position) const override {
    const BlockBox box = box_of(position);
    if (box.low.y >= kHighestGround) return Chunk(Block::kAir);
    if (box.high.y < kLowestGround - kSoilDepth) return Chunk(Block::kStone);

    // One column more on every side, for slopes.
    std::array<std::array<float, kChunkSize + 2>, kChunkSize + 2> heights{};
    for (int x = 0; x < kChunkSize + 2; ++x) {
      for (int z = 0; z < kChunkSize + 2; ++z) heights[x][z] = elevation(box.low.x + x - 1, box.low.z + z - 1);
    }
    std::vector<Block> blocks(kChunkVolume);
    for (int x = 0; x < kChunkSize; ++x) {
      for (int z = 0; z < kChunkSize; ++z) {
        const float east = heights[x + 2][z + 1] - heights[x][z + 1];
        const float south = heights[x + 1][z + 2] - heights[x + 1][z];
        const BlockPos bottom = box.low + BlockPos(x, 0, z);
        fill_column(&blocks[index_in_chunk(bottom)], bottom, heights[x + 1][z + 1],
                    std::sqrt(east * east + south * south) / 2);
      }
    }
    return Chunk(blocks);
  }

  int ground_height(int x, int z) const override { return whole(elevation(x, z)); }

  // The best of the sites in growing squares around the origin.
  BlockPos find_spawn() const override {
    constexpr int kSpacing = 16;
    BlockPos best(0, std::max(0, ground_height(0, 0)), 0);
    float best_appeal = 0;
    for (int ring = 0; ring < 24 || (best_appeal == 0 && ring < 400); ++ring) {
      BlockBox{{-ring, 0, -ring}, {ring, 0, ring}}.for_each_block([&](glm::ivec3 cell) {
        if (std::max(std::abs(cell.x), std::abs(cell.z)) != ring) return;
        const BlockPos site(cell.x * kSpacing, ground_height(cell.x * kSpacing, cell.z * kSpacing), cell.z * kSpacing);
        if (const float found = appeal(site); found > best_appeal) {
          best_appeal = found;
          best = site;
        }
      });
    }
    return best;
  }

 private:
  static int whole(float height) { return static_cast<int>(std::floor(height + 0.5F)); }

  float field(int which, int x, int z, double wavelength, int octaves, float gain = 0.5F) const {
    return fractal(seed_ + which, x / wavelength, z / wavelength, octaves, gain);
  }

  float elevation(int x, int z) const {
    const float land = field(1, x, z, 760, 4, 0.45F) + 0.16F;
    const float inland = smooth_step(-0.1F, 0.45F, land);
    const float rolling = field(2, x, z, 150, 3, 0.36F) + 0.36F;
    const float upland = smooth_step(0.0F, 0.9F, field(3, x, z, 520, 1)) * inland;
    const float crease = field(4, x, z, 210, 3, 0.45F);
    const float ridge = 1.05F - std::sqrt(crease * crease + 0.0025F);
    const float height = 24 * land + (6 + 12 * inland) * rolling + 26 * upland * ridge * ridge * ridge +
                         (0.55F + upland) * field(5, x, z, 26, 2);
    // Near sea level the land flattens into beaches and shallows.
    const float eased = height * (0.65F + (height < 0 ? 0.75F : 0.35F) * smooth_step(0, 7, std::abs(height)));
    return std::clamp<float>(eased, kLowestGround, kHighestGround);
  }

  void fill_column(Block* column, BlockPos bottom, float height, float slope) const {
    const int top = whole(height);
    const float patch = field(6, bottom.x, bottom.z, 13, 2);
    const bool rocky = slope > 0.85F + 0.45F * patch;
    const bool sandy = height < 1.15F + 0.6F * patch;
    for (int i = 0; i < kChunkSize; ++i) {
      const int y = bottom.y + i;
      if (y >= top) {
        column[i] = y < 0 ? Block::kWater : Block::kAir;
      } else if (rocky || y < top - kSoilDepth) {
        column[i] = Block::kStone;
      } else if (sandy) {
        column[i] = Block::kSand;
      } else {
        column[i] = y == top - 1 ? Block::kGrass : Block::kSoil;
      }
    }
  }

  // For a level, dry place: how much water and land are in sight to the north, where players first look. 0 if unfit.
  float appeal(BlockPos site) const {
    if (site.y < 6 || site.y > 36) return 0;
    const auto ground = [&](float east, float north) {
      return elevation(site.x + static_cast<int>(east), site.z - static_cast<int>(north));
    };
    if (std::abs(ground(5, 0) - ground(-5, 0)) + 0.5F * std::abs(ground(0, 5) - ground(0, -5)) > 1.5F) return 0;
    float water = 0;
    float land = 0;
    for (int bearing = -4; bearing <= 4; ++bearing) {
      float skyline = -1;
      for (int north = 6; north <= 126; north += 8) {
        const float height = ground(0.22F * bearing * north, north);
        const float angle = (std::max(height, 0.0F) - site.y - 1.6F) / north;
        // Each piece counts by how much of the picture it fills.
        if (north > 14 && angle > skyline && angle < 0.2F) (height < -1 ? water : land) += angle - skyline;
        skyline = std::max(skyline, angle);
      }
    }
    return (0.1F + std::min(water, 0.7F)) * (0.1F + land);
  }

  uint32_t seed_;
};

}  // namespace

std::unique_ptr<Generator> make_hills(int64_t seed) {
  return std::make_unique<Hills>(seed);
}

}  // namespace wold
