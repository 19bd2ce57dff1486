#include "server/monsters/mind.hpp"

#include "tests/server/simulation.hpp"

namespace wold {
namespace {

class MindTest : public test::Simulation {
 protected:
  MindTest() { load_around({0, 4, 0}); }

  // Of glass, so that it hides nobody.
  void pen(BlockPos low, BlockPos high) {
    fill(low, high, Block::kGlass);
    fill(low + BlockPos(1, 0, 1), high - BlockPos(1, 0, 1), Block::kAir);
  }

  bool is_bitten(const Player& player, double seconds) {
    return within(seconds, [&] { return player.health < player.max_health; });
  }
};

TEST_F(MindTest, IdlesAndStrollsNearHome) {
  const Monster& wolf = add("wolf", {0, 4, 0});
  ASSERT_TRUE(turns(wolf, Mood::kStroll, 10));
  ASSERT_TRUE(turns(wolf, Mood::kIdle, 20));
  EXPECT_GT(level_distance(wolf.body.feet, wolf.home), 1);
  EXPECT_FALSE(within(120, [&] { return level_distance(wolf.body.feet, wolf.home) > 10; }));
}

TEST_F(MindTest, StrollsNeitherOffACliffNorIntoWater) {
  fill({-12, -6, 2}, {12, 3, 12}, Block::kAir);
  fill({-12, 1, -12}, {12, 3, -2}, Block::kWater);
  const Monster& boar = add("boar", {0, 4, 0});
  EXPECT_FALSE(within(120, [&] { return boar.body.feet.y != 4; }));
}

TEST_F(MindTest, NoticesOnlyWhatItCanSeeThenChasesAndBites) {
  fill({-40, 4, 4}, {40, 8, 4}, Block::kBrick);
  const Monster& wolf = add("wolf", {0, 4, 0});
  const Player& ann = join("ann", {0, 4, 6});
  EXPECT_FALSE(turns(wolf, Mood::kChase, 15));
  fill({-40, 4, 4}, {40, 8, 4}, Block::kAir);
  ASSERT_TRUE(turns(wolf, Mood::kChase, 1));
  ASSERT_TRUE(turns(wolf, Mood::kAttack, 4));
  ASSERT_TRUE(is_bitten(ann, 1));
  EXPECT_EQ(ann.health, 92);
  const glm::dvec3 stood = ann.body.feet;
  tick(10);
  EXPECT_GT(level_distance(ann.body.feet, stood), 0.8);
}

TEST_F(MindTest, SeesUpASlope) {
  for (int step = 0; step < 4; ++step) fill({1 + 3 * step, 4 + step, -20}, {20, 4 + step, 20}, Block::kSoil);
  Monster& wolf = add("wolf", {0, 4, 0});
  wolf.mood_until = ticks_in(10);
  join("ann", {13, 8, 0});
  EXPECT_TRUE(turns(wolf, Mood::kChase, 1));
}

TEST_F(MindTest, TakesUpTheChaseAgainAndGoesHomeOnceItsPreyIsDead) {
  const Monster& wolf = add("wolf", {0, 4, 0});
  Player& ann = join("ann", {0, 4, 6});
  ASSERT_TRUE(turns(wolf, Mood::kAttack, 4));
  ann.put_at(feet_in({8, 4, 6}));
  EXPECT_TRUE(turns(wolf, Mood::kChase, 1));
  ASSERT_TRUE(within(40, [&] { return ann.dead(); }));
  EXPECT_EQ(ann.death, "was killed by a wolf");
  EXPECT_TRUE(turns(wolf, Mood::kReturn, 0.1));
}

TEST_F(MindTest, LedTooFarItGoesHomeAndRecovers) {
  Monster& wolf = add("wolf", {0, 4, 0});
  wolf.health = 20;
  Player& ann = join("ann", {8, 4, 0});
  ASSERT_TRUE(turns(wolf, Mood::kChase, 1));
  ann.controls = {Controls::kForward | Controls::kRun, Look::from_degrees(90, 0)};
  ASSERT_TRUE(turns(wolf, Mood::kReturn, 10));
  EXPECT_NEAR(level_distance(wolf.body.feet, wolf.home), kLeashBlocks, 1);
  ASSERT_TRUE(turns(wolf, Mood::kIdle, 15));
  EXPECT_LT(level_distance(wolf.body.feet, wolf.home), 2);
  EXPECT_EQ(wolf.health, wolf.max_health);
}

TEST_F(MindTest, ForgetsWhomItCanNeitherSeeNorReach) {
  const Monster& wolf = add("wolf", {0, 4, 0});
  Player& ann = join("ann", {0, 4, 10});
  ASSERT_TRUE(turns(wolf, Mood::kChase, 1));
  fill({0, -8, 10}, {0, -7, 10}, Block::kAir);
  ann.put_at(feet_in({0, -8, 10}));
  EXPECT_TRUE(turns(wolf, Mood::kReturn, 10));
}

TEST_F(MindTest, FleesWhenBadlyHurtAndThenGoesHome) {
  Monster& wolf = add("wolf", {0, 4, 0});
  Player& ann = join("ann", {0, 4, 2});
  wolf.health = 12;
  ASSERT_EQ(strike(ann, wolf), "");
  EXPECT_EQ(wolf.mood, Mood::kFlee);
  ASSERT_TRUE(turns(wolf, Mood::kReturn, 9));
  EXPECT_GT(level_distance(wolf.body.feet, ann.body.feet), 20);
}

TEST_F(MindTest, ABoarIsPeacefulUntilStruck) {
  const Monster& boar = add("boar", {0, 4, 0});
  Player& ann = join("ann", {0, 4, 2});
  EXPECT_FALSE(is_bitten(ann, 20));
  ann.put_at(boar.body.feet + glm::dvec3(2, 0, 0));
  ASSERT_EQ(strike(ann, boar), "");
  EXPECT_EQ(boar.mood, Mood::kChase);
  EXPECT_TRUE(is_bitten(ann, 4));
}

TEST_F(MindTest, ADeerRunsFromWhoeverComesNear) {
  const Monster& deer = add("deer", {0, 4, 0});
  const Player& ann = join("ann", {0, 4, 4});
  ASSERT_TRUE(turns(deer, Mood::kFlee, 1));
  ASSERT_TRUE(turns(deer, Mood::kIdle, 9));
  EXPECT_GT(level_distance(deer.body.feet, ann.body.feet), 14);
}

TEST_F(MindTest, EveryKindThatFightsFindsItsWayThroughAMazeOneBlockWide) {
  pen({-1, 4, -1}, {11, 7, 9});
  for (int wall = 0; wall < 5; ++wall)
    fill({2 * wall + 1, 4, wall % 2}, {2 * wall + 1, 7, 7 + wall % 2}, Block::kGlass);
  for (const char* kind : {"wolf", "spider", "troll"}) {
    const Monster& monster = add(kind, {0, 4, 0});
    Player& ann = join(kind, {10, 4, 3});
    EXPECT_TRUE(is_bitten(ann, 30)) << kind << " is " << kMoodNames.at(static_cast<size_t>(monster.mood));
    EXPECT_GT(monster.body.feet.x, 9);
    game_->monsters.remove(monster.id);
    game_->players.leave(ann);
  }
}

TEST_F(MindTest, ClimbsSlopesAndStairsAndSwims) {
  pen({-2, 4, -2}, {16, 12, 2});
  fill({2, 1, -1}, {5, 3, 1}, Block::kWater);
  for (int step = 0; step < 4; ++step) {
    fill({8 + step, 4 + step, -1}, {15, 4 + step, 1}, step < 2 ? Block::kSoil : Block::kPlanks);
  }
  const Monster& wolf = add("wolf", {0, 4, 0});
  EXPECT_TRUE(is_bitten(join("ann", {13, 8, 0}), 12));
  EXPECT_GE(wolf.body.feet.y, 7);
}

TEST_F(MindTest, GivesUpOnATargetThatItCannotReachAndNeverStrikesThroughTheWall) {
  pen({5, 4, -1}, {7, 7, 1});
  const Monster& troll = add("troll", {0, 4, 0});
  const Player& ann = join("ann", {6, 4, 0});
  ASSERT_TRUE(turns(troll, Mood::kChase, 1));
  ASSERT_TRUE(turns(troll, Mood::kReturn, 10));
  EXPECT_LT(level_distance(troll.body.feet, ann.body.feet), 2.5);
  EXPECT_FALSE(is_bitten(ann, 60));
}

TEST_F(MindTest, ABlowIsStoppedByAWallThatIsBuiltDuringIt) {
  const Monster& troll = add("troll", {0, 4, 0});
  const Player& ann = join("ann", {2, 4, 0});
  ASSERT_TRUE(within(2, [&] { return troll.blow_lands_at.has_value(); }));
  game_->monsters.with_id(troll.id)->put_at(feet_in({0, 4, 0}));
  fill({1, 4, -9}, {1, 8, 9}, Block::kGlass);
  EXPECT_FALSE(is_bitten(ann, 1));
}

TEST_F(MindTest, SettlesWhereItIsWhenThereIsNoWayHome) {
  pen({24, 4, -2}, {28, 7, 2});
  Monster& wolf = add("wolf", {0, 4, 0});
  wolf.put_at(feet_in({26, 4, 0}));
  ASSERT_TRUE(turns(wolf, Mood::kReturn, 9));
  ASSERT_TRUE(turns(wolf, Mood::kIdle, 15));
  EXPECT_GT(wolf.home.x, 24);
}

TEST_F(MindTest, APackSpreadsRoundItsPrey) {
  const Monster& first = add("wolf", {0, 4, 0});
  const Monster& second = add("wolf", {0, 4, 0});
  const Player& ann = join("ann", {0, 4, 8});
  ASSERT_TRUE(is_bitten(ann, 4));
  EXPECT_TRUE(within(3, [&] { return level_distance(first.body.feet, second.body.feet) > 0.9; }));
}

TEST_F(MindTest, SearchesKeepToTheBudgetOfATick) {
  pen({5, 4, -1}, {7, 7, 1});
  std::vector<Monster*> pack;
  for (int i = 0; i < 5; ++i) {
    Monster& wolf = *pack.emplace_back(&add("wolf", {0, 4, 0}));
    wolf.navigator.approach(wolf, game_->world, feet_in({6, 4, 0}), true, 0);
    game_->paths.consider(wolf);
  }
  int ticks = 0;
  for (; pack.back()->navigator.wanted(); ++ticks) {
    ASSERT_EQ(game_->paths.work(game_->monsters, game_->world, 0), PathQueue::kSpotsPerTick);
  }
  EXPECT_EQ(ticks, 5 * PathSearch::kMostSpots / PathQueue::kSpotsPerTick);
}

}  // namespace
}  // namespace wold
