// A world must not depend on its host's CPU.
#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <bit>
#include <random>

#include "server/worldgen/generator.hpp"
#include "shared/noise/simplex3.hpp"

namespace wold {
namespace {

// Each instruction set that this CPU has, down to Highway's plain C++.
class Simd : public testing::TestWithParam<int64_t> {
 protected:
  void TearDown() override { hwy::SetSupportedTargetsForTest(0); }
};

TEST_P(Simd, NoiseHasTheScalarLoopsBits) {
  hwy::SetSupportedTargetsForTest(GetParam());
  std::minstd_rand chance(1);
  for (const size_t count : {0, 1, 31, 32, 33, 729, 20'000}) {
    std::array<std::vector<double>, 3> points;
    for (size_t i = 0; i < count; ++i) {
      // Quarters fall on the edges of cells and on the ties between axes. The rest reach past the world's edge.
      std::uniform_real_distribution<double> anywhere(-1, 1);
      const double reach = i % 3 == 1 ? 3 : 2e6;
      for (std::vector<double>& axis : points) {
        axis.push_back(i % 3 == 0 ? std::round(anywhere(chance) * 12) / 4 : anywhere(chance) * reach);
      }
    }
    const auto seed = static_cast<uint32_t>(chance() * 3);
    std::vector<float> values(count);
    simplex3(seed, points[0].data(), points[1].data(), points[2].data(), values);
    for (size_t i = 0; i < count; ++i) {
      const float alone = simplex3(seed, points[0][i], points[1][i], points[2][i]);
      ASSERT_EQ(std::bit_cast<uint32_t>(values[i]), std::bit_cast<uint32_t>(alone)) << i << " of " << count;
    }
  }
}

TEST_P(Simd, TerrainHasTheSameBlocks) {
  const auto land = [] {
    const auto wilds = make_generator("wilds", 1, 4);
    std::vector<Chunk> chunks;
    // Caves under each place, and cliffs on the high ones.
    for (int x = -8000, found = 0; found < 6; x += 160) {
      const float height = wilds->landscape(x, x / 3).height;
      if (height < (found % 2 == 0 ? 120 : 2)) continue;
      ++found;
      for (const int y : {0, -32, -96}) chunks.push_back(wilds->generate(chunk_of(BlockPos(x, height + y, x / 3))));
    }
    return chunks;
  };
  const std::vector<Chunk> best = land();
  hwy::SetSupportedTargetsForTest(GetParam());
  EXPECT_TRUE(land() == best);
}

INSTANTIATE_TEST_SUITE_P(Each, Simd, testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& target) { return std::string(hwy::TargetName(target.param)); });

}  // namespace
}  // namespace wold
