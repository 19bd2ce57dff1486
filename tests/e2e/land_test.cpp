// The horizon's tiles and the land cache, against the real server.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <fstream>

#include "shared/base/files.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/sightseer.hpp"

namespace wold::test {
namespace {

namespace fs = std::filesystem;

class FarLand : public testing::Test {
 protected:
  Sightseer visit(int view = 64, float horizon = 1000) { return {server_.address(), {cache_.path()}, view, horizon}; }

  std::vector<fs::path> cached_files() const {
    std::vector<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(cache_.path())) {
      if (entry.is_regular_file()) files.push_back(entry.path());
    }
    return files;
  }

  static bool until(Sightseer& visitor, const std::function<bool()>& condition) {
    return eventually([&] {
      visitor.update();
      return condition();
    });
  }

  LiveServer server_{{"--seed=1", "--set=spawn_radius=0", "--set=monsters=false", "--set=password_cost=minimal"}};
  TempFolder cache_;
};

// Every chunk in view, as one text.
std::string all_blocks(const Land& land) {
  std::string text;
  for (const glm::ivec3 offset : offsets_in_view(land.range().blocks)) {
    const Chunk* chunk = land.find_chunk(land.range().centre + offset);
    for (int i = 0; i < kChunkVolume; ++i) text += static_cast<char>(chunk->get(i));
  }
  return text;
}

TEST_F(FarLand, ASecondVisitFetchesUnderATwentiethEvenAfterARestart) {
  const size_t first = visit(128).bytes();
  server_.ask("stop");
  server_.start();
  EXPECT_LT(visit(128).bytes(), first / 20);
  EXPECT_LT(visit(128, 0).bytes(), first / 100);
}

TEST_F(FarLand, WhatChangedBetweenVisitsIsFetched) {
  const BlockPos above = block_at(visit()->smooth_feet()) + BlockPos(3, 5, 0);
  server_.ask(fmt::format("setblock {} {} {} brick", above.x, above.y, above.z));
  Sightseer again = visit();
  EXPECT_EQ(BlockReader(again->land()).get(above), Block::kBrick);
  EXPECT_EQ(again->land().sky_starts_at(above), above.y + 1);
}

TEST_F(FarLand, DamagedEntriesAreFetchedAgainAndMended) {
  std::string blocks;
  size_t first = 0;
  {
    Sightseer visitor = visit();
    blocks = all_blocks(visitor->land());
    first = visitor.bytes();
  }
  size_t count = 0;
  for (const fs::path& file : cached_files()) {
    std::string bytes = read_file(file, 1 << 20);
    // In turn: a flipped byte in a record, one in its length, and a file cut short.
    if (++count % 3 == 2) {
      bytes.resize(bytes.size() / 2);
    } else {
      bytes[count % 3 == 0 ? bytes.size() / 2 : 2] ^= 0x40;
    }
    std::ofstream(file, std::ios::binary) << bytes;
  }
  {
    Sightseer visitor = visit();
    EXPECT_TRUE(all_blocks(visitor->land()) == blocks);
    EXPECT_GT(visitor.bytes(), first / 2);
  }
  EXPECT_LT(visit().bytes(), first / 20);
}

TEST_F(FarLand, TheViewChangesDuringPlayAndATeleportUsesTheCache) {
  Sightseer visitor = visit(32, 0);
  visitor->set_view(96);
  ASSERT_TRUE(until(visitor, [&] { return visitor->land().range().blocks == 96 && visitor.has_all(); }));
  const BlockPos home = block_at(visitor->smooth_feet());
  const std::string blocks = all_blocks(visitor->land());
  const auto travel = [&](BlockPos to) {
    const size_t before = visitor->connection().terrain_bytes();
    server_.ask(fmt::format("tp sightseer {} {} {}", to.x, to.y, to.z));
    EXPECT_TRUE(until(visitor, [&] { return visitor->land().range().centre.x == to.x >> 5 && visitor.has_all(); }));
    return visitor->connection().terrain_bytes() - before;
  };
  const size_t away = travel(home + BlockPos(2000, 0, 0));
  EXPECT_LT(travel(home), away / 10);
  EXPECT_TRUE(all_blocks(visitor->land()) == blocks);
}

TEST_F(FarLand, ALargeEditShowsInTheTilesOfThoseWhoWatch) {
  Sightseer visitor = visit();
  const BlockPos feet = block_at(visitor->smooth_feet());
  const TileKey key = TileKey::containing(2, {feet.x + 500, feet.z});
  const glm::ivec2 middle = key.origin() + key.size() / 2;
  const auto shows = [&](bool built) {
    const auto tile = visitor->tiles().get(key);
    return tile && (tile->at(32, 32) == Tile::Sample{431, static_cast<uint8_t>(Block::kBrick)}) == built;
  };
  ASSERT_TRUE(until(visitor, [&] { return shows(false); }));
  server_.ask(
      fmt::format("fill {} 428 {} {} 430 {} brick", middle.x - 20, middle.y - 20, middle.x + 20, middle.y + 20));
  EXPECT_TRUE(until(visitor, [&] { return shows(true); }));
  server_.ask("rollback console 10m");
  EXPECT_TRUE(until(visitor, [&] { return shows(false); }));
}

TEST_F(FarLand, FineTilesOfFarOffLandAreRefused) {
  Sightseer visitor = visit(32, 0);
  const BlockPos feet = block_at(visitor->smooth_feet());
  const TileKey near = TileKey::containing(0, {feet.x, feet.z});
  const TileKey far = TileKey::containing(0, {feet.x + 5000, feet.z});
  ASSERT_TRUE(until(visitor, [&] {
    visitor->tiles().get(far);
    return visitor->tiles().get(near) != nullptr;
  }));
  EXPECT_EQ(visitor->tiles().find(far), nullptr);
}

}  // namespace
}  // namespace wold::test
