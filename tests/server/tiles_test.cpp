#include "server/net/client_copies.hpp"
#include "server/world/tile_maker.hpp"
#include "shared/voxel/checksum.hpp"
#include "shared/voxel/chunk_codec.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

class Tiles : public test::Simulation {
 protected:
  void save_chunks(const BlockBox& box, Block block) {
    box.for_each_chunk([&](ChunkPos position) {
      Chunk chunk = game_->generator->generate(position);
      box.clipped_to(box_of(position)).for_each_block([&](BlockPos at) { chunk.set(index_in_chunk(at), block); });
      game_->store.batch().chunks.push_back(
          {position, std::make_shared<const std::string>(encode_chunk(chunk)), opaque_tops(chunk)});
    });
    const Ticket ticket = game_->store.ticket();
    game_->store.submit();
    ASSERT_TRUE(test::eventually([&] { return game_->store.is_saved(ticket); }));
  }

  Tile::Sample sample(int level, int x, int z) { return make_tile({level}, *game_->generator, game_->store).at(x, z); }
};

TEST_F(Tiles, AnEditShowsAtTheLevelsThatAreFineEnough) {
  const Tile::Sample meadow = sample(0, 0, 0);
  EXPECT_EQ(meadow.height, 4);
  save_chunks({{0, 4, 0}, {23, 40, 23}}, Block::kBrick);
  const Tile::Sample tower{41, static_cast<uint8_t>(Block::kBrick)};
  for (int level = 0; level <= kTopTileLevel; ++level)
    EXPECT_EQ(sample(level, 0, 0), level <= 4 ? tower : meadow) << level;
  EXPECT_EQ(sample(0, 12, 0), meadow);
}

TEST_F(Tiles, APitBelowSeaLevelStaysDryAndAPoleDoesNotShow) {
  save_chunks({{32, -40, 0}, {63, 3, 31}}, Block::kAir);
  save_chunks({{8, 4, 8}, {8, 90, 8}}, Block::kBrick);
  EXPECT_EQ(sample(1, 10, 2).height, -40);
  EXPECT_FALSE(sample(1, 10, 2).sea);
  EXPECT_EQ(sample(1, 2, 2).height, 4);
}

TEST_F(Tiles, NeighboursAndLevelsAgreeWithEachOtherAndWithTheChunks) {
  const auto wilds = make_generator("wilds", 1, 3);
  const TileKey key{0, -7, 2};
  const Tile tile = make_tile(key, *wilds, game_->store);
  const Tile east = make_tile({0, -6, 2}, *wilds, game_->store);
  const Tile parent = make_tile(key.parent(), *wilds, game_->store);
  std::vector<float> misses;
  for (int i = 0; i <= kTileCells; i += 2) {
    EXPECT_EQ(tile.at(kTileCells, i), east.at(0, i));
    EXPECT_EQ(tile.at(i, i), parent.at(32 + i / 2, i / 2));
    const glm::ivec2 column = key.origin() + 2 * i;
    misses.push_back(std::abs(tile.at(i, i).height - std::max(wilds->ground_height(column.x, column.y), -14)));
  }
  std::ranges::sort(misses);
  EXPECT_LT(misses[misses.size() * 3 / 4], 1);
}

TEST(ClientCopies, ACopyThatAViewOnItsWayLeftOutDoesNotCount) {
  ClientCopies copies(true);
  copies.move_to({{0, 0, 0}, 32});
  copies.move_to({{1, 0, 0}, 32});
  copies.move_to({{0, 0, 0}, 32});
  EXPECT_TRUE(copies.awaited());
  const uint64_t sum = checksum_of("land");
  copies.add(
      {{{{-2, 0, 0}, false, sum}, {{1, 0, 0}, false, sum}, {{0, 0, 0}, false, sum}, {{9, 0, 0}, false, sum}}, 1, 1});
  EXPECT_FALSE(copies.awaited());
  EXPECT_FALSE(copies.has_chunk({-2, 0, 0}, "land"));
  EXPECT_FALSE(copies.has_chunk({9, 0, 0}, "land"));
  EXPECT_FALSE(copies.has_chunk({0, 0, 0}, "other land"));
  EXPECT_TRUE(copies.has_chunk({1, 0, 0}, "land"));
  copies.move_to({{50, 0, 0}, 32});
  EXPECT_TRUE(copies.awaited());
}

}  // namespace
}  // namespace wold
