// Dig time, creative mode, and drops that find no room.
#include "shared/content/digging.hpp"
#include "server/game/items.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

using testing::HasSubstr;

constexpr BlockPos kRock(2, 4, 0);

class DiggingTest : public test::Simulation {
 protected:
  DiggingTest() {
    game_->settings.spawn_protection = settings_.spawn_protection = 0;
    load_around({0, 4, 0}, 8);
  }

  // Asks in every step, as a cheat would.
  int steps_until_dug(Player& player, BlockPos at, uint32_t slot = 0) {
    int steps = 0;
    for (; steps < 200 && apply(*game_, player, msg::Dig{0, at, slot}); ++steps) tick();
    return steps;
  }

  void set_creative(Player& player, bool creative) {
    player.account->record.creative = creative;
    game_->players.follow_mode(player);
  }
};

TEST_F(DiggingTest, TakesItsTimeByMaterialAndToolAndTheAllowanceIsGivenOnce) {
  Player& ann = join("ann", {0, 4, 0});
  ann.inventory().slots[1] = ann.inventory().slots[20] = {item_named("stone_pick"), 1};
  const auto dig_stone = [&](uint32_t slot) {
    fill(kRock, kRock, Block::kStone);
    return steps_until_dug(ann, kRock, slot);
  };
  EXPECT_EQ(dig_stone(0), 40 - kDigAllowanceSteps);
  EXPECT_EQ(dig_stone(0), 40);
  EXPECT_EQ(dig_stone(1), 10);
  EXPECT_EQ(dig_stone(20), 40) << "a tool counts only in the hotbar";
  EXPECT_EQ(ann.inventory().count(Block::kStone), 4);
}

TEST_F(DiggingTest, OnlyTimeSpentOnThatBlockCounts) {
  Player& ann = join("ann", {0, 4, 0});
  fill(kRock, kRock + BlockPos(0, 0, 1), Block::kStone);
  begin_digging(ann, {kRock + BlockPos(0, 0, 1)});
  tick(100);
  EXPECT_THAT(apply(*game_, ann, msg::Dig{0, kRock}).value(), HasSubstr("takes longer"));
  begin_digging(ann, {});
  tick(100);
  EXPECT_TRUE(apply(*game_, ann, msg::Dig{0, kRock}));

  // After a stall all of an honest player's messages come between two ticks.
  begin_digging(ann, {kRock});
  for (int i = 0; i < 40; ++i) game_->players.apply_input(ann, {ann.last_input + 1});
  EXPECT_EQ(apply(*game_, ann, msg::Dig{0, kRock}), std::nullopt);
}

TEST_F(DiggingTest, CreativeModeHasEverythingAndLeavesNothingBehind) {
  Player* ann = &join("ann", {0, 4, 0});
  ann->inventory() = starter_kit();
  EXPECT_THAT(apply(*game_, *ann, msg::Conjure{0, 0, Block::kCrystal}).value(), HasSubstr("creative mode"));
  set_creative(*ann, true);
  EXPECT_TRUE(game_->rules_for(*ann).may_fly());
  EXPECT_EQ(ann->hurt(50, ""), 0);
  for (const Item item : {Item(Block::kDamaged), Item(Block::kFallingWater), Item::with_id(0xFFFF)}) {
    EXPECT_TRUE(apply(*game_, *ann, msg::Conjure{0, 0, item}));
  }
  ASSERT_FALSE(apply(*game_, *ann, msg::Conjure{0, 0, Block::kCrystal}));
  for (const BlockPos at : {kRock, BlockPos(-2, 4, 0)}) {
    EXPECT_EQ(apply(*game_, *ann, msg::Place{0, at, 0, Block::kCrystal}), std::nullopt);
  }
  EXPECT_EQ(steps_until_dug(*ann, {-2, 4, 0}), 0);
  EXPECT_EQ(ann->inventory(), (Inventory{{{{Block::kCrystal, 1}}}}));

  restart();
  load_around({0, 4, 0}, 8);
  ann = &join("ann", {0, 4, 0});
  EXPECT_EQ(ann->inventory().count(Block::kCrystal), 1);
  set_creative(*ann, false);
  EXPECT_LT(steps_until_dug(*ann, kRock), 200);
  EXPECT_EQ(ann->inventory(), starter_kit());

  // The mark went with the block.
  ASSERT_FALSE(apply(*game_, *ann, msg::Place{0, kRock, 0, Block::kBrick}));
  steps_until_dug(*ann, kRock);
  EXPECT_EQ(ann->inventory(), starter_kit());
}

TEST_F(DiggingTest, TheSettingIsForThoseWithNoModeOfTheirOwnAndACreativeKillEarnsNothing) {
  Player& ann = join("ann", {0, 4, 0});
  Player& bob = join("bob", {0, 4, 3});
  set_creative(bob, false);
  game_->settings.creative = true;
  tick();
  EXPECT_TRUE(ann.creative);
  EXPECT_FALSE(bob.creative);

  const MonsterKind kind{.name = "prey", .health = 1, .experience = 50, .drops = {{item_named("club"), 1, 1}}};
  Monster& prey = game_->monsters.add(kind, feet_in(kRock), 1, true);
  ASSERT_EQ(strike(ann, prey), "");
  EXPECT_TRUE(prey.dead());
  EXPECT_EQ(ann.account->record.experience, 0);
  EXPECT_EQ(ann.account->record.inventory, Inventory{});
}

TEST_F(DiggingTest, ADropThatFindsNoRoomIsKeptUntilThereIsSome) {
  const Item club = item_named("club");
  const MonsterKind kind{.name = "prey", .health = 1, .drops = {{club, 1, 3}}};
  Player* ann = &join("ann", {0, 4, 0});
  ann->inventory().slots.fill({Block::kStone, 1});
  ASSERT_EQ(strike(*ann, game_->monsters.add(kind, feet_in(kRock), 1, true)), "");
  EXPECT_TRUE(std::get<msg::Reward>(ann->news.at(0)).left_behind);

  restart();
  ann = &join("ann", {0, 4, 0});
  tick();
  EXPECT_EQ(ann->inventory().count(club), 0);
  EXPECT_THAT(apply(*game_, *ann, msg::Discard{0, 7, {Block::kSand, 1}}).value(), HasSubstr("do not hold"));
  ASSERT_FALSE(apply(*game_, *ann, msg::Discard{0, 7, {Block::kStone, 1}}));
  tick(2);
  EXPECT_EQ(ann->inventory().slots[7], (Stack{club, 3}));
  EXPECT_TRUE(ann->account->record.owed.empty());
}

}  // namespace
}  // namespace wold
