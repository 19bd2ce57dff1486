#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "shared/base/error.hpp"
#include "tests/support/test_tiles.hpp"

namespace wold {
namespace {

using test::TestTiles;

// The height that is drawn at a place, once for each patch that has it.
std::vector<float> heights_at(const Horizon& horizon, glm::ivec2 column) {
  std::vector<float> heights;
  for (const Horizon::Patch& patch : horizon.patches) {
    const TileKey key = patch.shape->key();
    if (TileKey::containing(key.level, column) != key) continue;
    const auto [in_parent, own] = patch.shape->height_at(column - key.origin());
    heights.push_back(glm::mix(in_parent, own, patch.morph));
  }
  return heights;
}

TEST(TileCodec, KeepsAnySamplesToWithinTheHeightStep) {
  std::mt19937 random(1);
  for (int level = 0; level <= kTopTileLevel; ++level) {
    Tile tile{{level, -3, 4}};
    for (Tile::Sample& sample : tile.samples) {
      sample = {std::uniform_real_distribution<float>(-4095, 4095)(random), static_cast<uint8_t>(random() % 30),
                static_cast<uint8_t>(random() % 30), static_cast<uint8_t>(random() % 16), random() % 2 == 0};
    }
    const Tile back = decode_tile(tile.key, encode_tile(tile));
    for (size_t i = 0; i < tile.samples.size(); ++i) {
      ASSERT_NEAR(back.samples[i].height, tile.samples[i].height, height_step(tile.key) / 2);
      tile.samples[i].height = back.samples[i].height;
    }
    EXPECT_TRUE(back.samples == tile.samples);
  }
}

TEST(TileCodec, RefusesEveryShortenedForm) {
  const std::string bytes = encode_tile(Tile{});
  for (size_t size = 0; size < bytes.size(); ++size) EXPECT_THROW(decode_tile({}, bytes.substr(0, size)), Error);
}

TEST(TileTree, InFlightEveryPlaceIsCoveredOnceAndNothingJumps) {
  TestTiles tiles(TestTiles::rugged);
  TileTree tree;
  TileTree::Viewer viewer{{-999'000, 300, 100}, 300, 6000};
  Horizon before = test::settle(tree, tiles.source(), viewer);
  std::mt19937 random(2);
  std::uniform_int_distribution<int> aside(-2500, 2500);
  int morphing = 0;
  for (int frame = 0; frame < 300; ++frame) {
    viewer.position.x += 5;
    // No time passes in every other frame, so whatever splits or joins in it must change no height.
    const bool frozen = frame % 2 == 0;
    const Horizon now = tree.update(tiles.source(), viewer, frozen ? 0 : 0.1);
    ASSERT_LE(now.patches.size(), TileTree::kMostTiles);
    morphing += std::ranges::count(now.patches, 0, &Horizon::Patch::morph);
    for (int i = 0; i < 200; ++i) {
      const glm::ivec2 column{static_cast<int>(viewer.position.x) + aside(random) / (1 + i % 8),
                              aside(random) / (1 + i % 8)};
      const std::vector<float> heights = heights_at(now, column);
      ASSERT_EQ(heights.size(), 1U);
      if (frozen) {
        ASSERT_NEAR(heights[0], heights_at(before, column).at(0), 0.01F);
      }
    }
    before = now;
  }
  EXPECT_GT(morphing, 20);
}

TEST(TileTree, DetailFollowsTheErrorOnTheScreen) {
  const auto patches = [](TestTiles tiles, float focal_pixels) {
    TileTree tree;
    return test::settle(tree, tiles.source(), {{0, 300, 0}, focal_pixels, 16'000}).patches.size();
  };
  EXPECT_EQ(patches(TestTiles([](glm::dvec2) { return 4.0F; }), 500), 4U);
  const size_t small_screen = patches(TestTiles(TestTiles::rugged), 100);
  EXPECT_GT(small_screen, 20U);
  EXPECT_GT(patches(TestTiles(TestTiles::rugged), 2000), 2 * small_screen);
}

TEST(TileTree, CoarseLandStandsInUntilTheFineArrives) {
  TestTiles tiles(TestTiles::rugged);
  TileTree tree;
  const auto only_coarse = [&](TileKey key) { return key.level >= 6 ? tiles.source()(key) : nullptr; };
  Horizon horizon;
  for (int i = 0; i < 5; ++i) horizon = tree.update(only_coarse, {{0, 300, 0}, 500, 16'000}, 1);
  EXPECT_FALSE(tree.settled());
  EXPECT_EQ(heights_at(horizon, {5, 5}).size(), 1U);
}

}  // namespace
}  // namespace wold
