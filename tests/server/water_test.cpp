#include "server/world/water_rules.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

class WaterTest : public test::Simulation {
 protected:
  WaterTest() { game_->settings.spawn_protection = settings_.spawn_protection = 0; }

  // As the console does: nothing stays loaded but what the edit touches.
  void edit(BlockPos low, BlockPos high, Block block) {
    const std::vector<ChunkHold> held = game_->world.hold({low, high});
    settle([&] { return all_arrived(held); });
    fill(low, high, block);
  }

  void flow(int ticks) {
    for (int i = 0; i < ticks && game_->water.unsettled() > 0; ++i) {
      EXPECT_LT(game_->water.tick(), 2.5 * WaterFlow::kBlocksPerTick);
      game_->water.notice(game_->world.publish_changes());
      game_->store.submit();
      settle([this] { return game_->world.loads_waiting() == 0; });
    }
  }

  void come_to_rest() {
    flow(3000);
    ASSERT_EQ(game_->water.unsettled(), 0);
  }

  Block at(BlockPos place) {
    load_around(place, 0);
    return BlockReader(game_->world).get(place);
  }

  int count(const BlockBox& box, bool (*wanted)(Block)) {
    load_around((box.low + box.high) / 2, 32);
    int found = 0;
    for_each_block_that(game_->world, box, wanted, [&](BlockPos, Block) { ++found; });
    return found;
  }

  static constexpr BlockBox kAround{{-30, -20, -30}, {30, 20, 30}};
};

TEST_F(WaterTest, ASourceFallsRunsSevenBlocksOverChunkBordersAndDrainsWhenItGoes) {
  edit({0, 10, 0}, {0, 10, 0}, Block::kWater);
  come_to_rest();
  EXPECT_EQ(at({1, 10, 0}), Block::kAir);
  EXPECT_EQ(at({0, 4, 0}), Block::kFallingWater);
  for (int run = 1; run <= 8; ++run) EXPECT_EQ(water_level(at({-run, 4, 0})), 8 - run);
  EXPECT_EQ(count(kAround, is_water), 7 + 2 * 7 * 8);

  edit({0, 10, 0}, {0, 10, 0}, Block::kAir);
  come_to_rest();
  EXPECT_EQ(count(kAround, is_water), 0);
  save();
  EXPECT_TRUE(game_->store.read_unsettled().empty());
}

TEST_F(WaterTest, RunsNoFurtherDownAGentleSlopeThanOnTheFlat) {
  for (int step = 0; step < 8; ++step) edit({2 * step, 3 - step, -20}, {20, 3 - step, 20}, Block::kAir);
  edit({0, 3, 0}, {0, 3, 0}, Block::kWater);
  come_to_rest();
  EXPECT_EQ(water_level(at({7, 0, 0})), 1);
  EXPECT_EQ(count({{8, -20, -30}, {30, 20, 30}}, is_water), 0);
}

TEST_F(WaterTest, CarriesOnAfterACrashAtAnyMoment) {
  for (const Block source : {Block::kWater, Block::kAir}) {
    edit({-2, 4, 2}, {-2, 4, 2}, source);
    for (int ticks = 0; game_->water.unsettled() > 0; ticks += 3) {
      ASSERT_LT(ticks, 200);
      flow(ticks);
      save();
      open();
    }
    EXPECT_EQ(count(kAround, is_water), source == Block::kWater ? 1 + 2 * 7 * 8 : 0);
  }
}

TEST_F(WaterTest, ALakeFillsWhatIsDugBesideItButAPuddleDoesNot) {
  edit({-12, 1, -12}, {-1, 3, -1}, Block::kWater);
  come_to_rest();
  EXPECT_EQ(count(kAround, is_flowing), 0);
  edit({0, 2, -5}, {19, 3, -4}, Block::kAir);
  come_to_rest();
  EXPECT_EQ(at({19, 3, -4}), Block::kWater);
  EXPECT_EQ(count(kAround, is_water), 12 * 12 * 3 + 20 * 2 * 2);

  edit({-1, 3, 10}, {-1, 3, 11}, Block::kWater);
  edit({0, 3, 10}, {19, 3, 10}, Block::kAir);
  come_to_rest();
  EXPECT_EQ(water_level(at({6, 3, 10})), 1);
  EXPECT_EQ(at({7, 3, 10}), Block::kAir);
}

TEST_F(WaterTest, AfterAnyEditsItComesToRestWhereEveryBlockObeysTheRule) {
  std::minstd_rand chance(6);
  const auto place = [&] { return BlockPos{chance() % 12, chance() % 8, chance() % 12} - BlockPos(6, 0, 6); };
  for (int round = 0; round < 30; ++round) {
    const BlockPos low = place();
    edit(low, low + BlockPos{chance() % 3, chance() % 3, chance() % 3},
         std::array{Block::kWater, Block::kAir, Block::kAir, Block::kBrick}.at(chance() % 4));
    flow(chance() % 20);
  }
  come_to_rest();
  EXPECT_GT(count(kAround, is_flowing), 50);
  BlockReader blocks(game_->world);
  kAround.for_each_block([&](BlockPos block) {
    ASSERT_EQ(after_flow(blocks, block, [](BlockPos, BlockPos) { return true; }), blocks.get(block));
  });
}

TEST_F(WaterTest, AFloodLoadsLandOnlyNearItsCauseAndGoesOnWhereSomebodyComes) {
  // A gutter that drops two blocks in every six, so that the water never runs out.
  for (int step = 0; step < 50; ++step) edit({6 * step, -2 * step - 1, 16}, {6 * step + 5, 3, 16}, Block::kAir);
  come_to_rest();
  save();
  open();
  edit({0, -1, 16}, {0, -1, 16}, Block::kWater);
  flow(2500);
  EXPECT_EQ(game_->world.find_chunk({WaterFlow::kReachChunks + 2, -3, 0}), nullptr);
  EXPECT_GT(game_->water.unsettled(), 0);
  EXPECT_TRUE(is_water(at({120, -41, 16})));

  for (int x = 128; x <= 320; x += 32) load_around({x, -x / 3, 16}, 32);
  come_to_rest();
  EXPECT_TRUE(is_water(at({299, -99, 16})));
}

}  // namespace
}  // namespace wold
