#include "tests/server/simulation.hpp"

namespace wold {
namespace {

using testing::HasSubstr;

class CombatTest : public test::Simulation {
 protected:
  CombatTest() { load_around({0, 12, 0}, 32); }

  // One that stays where it is put, and does not strike back.
  Monster& dummy(BlockPos at) {
    kind_.physique.walk_speed = kind_.physique.run_speed = 0;
    return game_->monsters.add(kind_, feet_in(at), 1, true);
  }

  int harm_of_a_fall(int blocks) {
    Player& player = join("from" + std::to_string(blocks), {0, 4, 0});
    tick();
    player.body = {feet_in({8, 4 + blocks, 0})};
    within(5, [&] { return player.body.on_ground; });
    return player.max_health - player.health;
  }

  MonsterKind kind_{.name = "dummy", .health = 100, .damage = 0, .experience = 101};
};

TEST_F(CombatTest, ChecksReachSightAndCooldown) {
  Player& ann = join("ann", {0, 4, 0});
  EXPECT_THAT(strike(ann, dummy({6, 4, 0})), HasSubstr("too far"));
  const Monster& near = dummy({3, 4, 0});
  EXPECT_THAT(strike(ann, near), HasSubstr("too fast"));
  tick(kStrikeSteps);
  fill({1, 4, -2}, {1, 6, 2}, Block::kGlass);
  EXPECT_THAT(strike(ann, near), HasSubstr("in the way"));
  EXPECT_EQ(near.health, 100);

  fill({1, 4, -2}, {1, 6, 2}, Block::kAir);
  int struck = 0;
  for (int i = 0; i < 10 * kStrikeSteps; ++i, tick()) {
    ann.put_at(near.body.feet + glm::dvec3(2, 0, 0));
    struck += strike(ann, near).empty() ? 1 : 0;
  }
  EXPECT_EQ(struck, 9);
  EXPECT_EQ(near.health, 100 - 9 * 7);
}

TEST_F(CombatTest, JudgesABlowByWhatTheAttackerSawUpToHalfASecondAgo) {
  Player& ann = join("ann", {0, 4, 0});
  for (const uint32_t delay : {kLongestRewindSteps, kLongestRewindSteps + 1}) {
    Monster& target = dummy({3, 4, 0});
    tick(kStrikeSteps);
    const uint32_t seen = target.steps;
    target.body.feet.x += 10;
    tick(delay);
    EXPECT_EQ(apply(*game_, ann, msg::Strike{0, target.id, seen}).has_value(), delay > kLongestRewindSteps);
  }
}

TEST_F(CombatTest, WeaponsArmourAndPotionsCount) {
  Player& ann = join("ann", {0, 4, 0});
  for (const char* name : {"iron_sword", "iron_armour", "hide_armour", "club", "healing_potion"}) {
    ann.inventory().add(item_named(name));
  }
  EXPECT_THAT(apply(*game_, ann, msg::Drink{0, 3}).value(), HasSubstr("not hurt"));
  EXPECT_THAT(
      apply(*game_, ann, msg::Place{0, {2, 4, 2}, 0, static_cast<Block>(item_named("iron_sword").id())}).value(),
      testing::Not(""));
  Monster& troll = add("troll", {2, 4, 0});
  ASSERT_EQ(strike(ann, troll), "");
  EXPECT_EQ(troll.health, 150 - 18);
  for (int i = 0; i < 5; ++i) land_blow(troll, ann);
  EXPECT_EQ(ann.health, 100 - 5 * 14);
  EXPECT_THAT(apply(*game_, ann, msg::Drink{0, 0}).value(), HasSubstr("do not hold"));
  EXPECT_FALSE(apply(*game_, ann, msg::Drink{0, 3}));
  EXPECT_EQ(ann.health, 80);
  EXPECT_EQ(ann.inventory().count(item_named("healing_potion")), 0);
}

TEST_F(CombatTest, AKillIsSharedByDamageAndStoredWithItsRewards) {
  const Item potion = item_named("healing_potion");
  kind_.drops = {{potion, 1, 400}};
  Player& ann = join("ann", {0, 4, 0});
  Player& bob = join("bob", {0, 4, 1});
  const Player& idler = join("cyd", {0, 4, 2});
  Monster& prey = dummy({2, 4, 0});
  prey.damage_taken[ann.id] = prey.hurt(75, "");
  bob.inventory().add(item_named("crystal_sword"));
  ASSERT_EQ(strike(bob, prey), "");
  ASSERT_TRUE(prey.dead());
  EXPECT_EQ(ann.level(), 2);
  EXPECT_EQ(ann.health, 110);
  EXPECT_EQ(idler.inventory(), Inventory{});
  EXPECT_EQ(std::get<msg::Reward>(bob.news.at(0)).experience, 25);

  save();
  open();
  EXPECT_EQ(stored_monsters(), 0);
  const AccountRecord first = game_->store.read_account("ann").value();
  const AccountRecord second = game_->store.read_account("bob").value();
  EXPECT_EQ(first.experience, 76);
  EXPECT_EQ(second.experience, 25);
  EXPECT_NEAR(first.inventory.count(potion), 300, 30);
  EXPECT_EQ(first.inventory.count(potion) + second.inventory.count(potion), 400);
}

TEST_F(CombatTest, ADropGoesToAFighterWhoHasRoom) {
  kind_.drops = {{item_named("club"), 1, 5}};
  Player& ann = join("ann", {0, 4, 0});
  Player& bob = join("bob", {0, 4, 1});
  ann.inventory().slots.fill({Block::kStone, 1});
  Monster& prey = dummy({2, 4, 0});
  prey.damage_taken[ann.id] = prey.hurt(99, "");
  ASSERT_EQ(strike(bob, prey), "");
  EXPECT_EQ(bob.inventory().count(item_named("club")), 5);
  const EntityId id = prey.id;
  EXPECT_TRUE(within(3.1, [&] { return game_->monsters.with_id(id) == nullptr; }));
}

TEST_F(CombatTest, PlayersHurtEachOtherOnlyWhereTheSettingAllows) {
  Player& ann = join("ann", {20, 4, 0});
  Player& bob = join("bob", {22, 4, 0});
  EXPECT_THAT(strike(ann, bob), HasSubstr("cannot hurt each other"));
  game_->settings.pvp = true;
  tick(kStrikeSteps);
  EXPECT_EQ(strike(ann, bob), "");
  EXPECT_EQ(bob.health, 93);
  ann.put_at(feet_in({0, 4, 0}));
  bob.put_at(feet_in({2, 4, 0}));
  tick(kStrikeSteps);
  EXPECT_THAT(strike(ann, bob), HasSubstr("near the spawn point"));
}

TEST_F(CombatTest, LongFallsHurtUnlessIntoWaterOrAfterATeleport) {
  EXPECT_EQ(harm_of_a_fall(4), 0);
  EXPECT_NEAR(harm_of_a_fall(10), 33, 8);
  EXPECT_EQ(harm_of_a_fall(25), 100);
  fill({8, 3, 0}, {8, 3, 0}, Block::kWater);
  EXPECT_EQ(harm_of_a_fall(24), 0);

  Player& moved = join("moved", {0, 4, 0});
  tick();
  moved.put_at(feet_in({0, 28, 0}));
  ASSERT_TRUE(within(5, [&] { return moved.body.on_ground; }));
  EXPECT_EQ(moved.health, 100);
}

TEST_F(CombatTest, ADiverDrownsWhileASwimmerBreathes) {
  fill({-3, -4, -3}, {3, 3, 3}, Block::kWater);
  const Player& swimmer = join("ann", {0, 3, 0});
  const Monster& wolf = add("boar", {1, 3, 1});
  Player& diver = join("bob", {2, 3, 2});
  diver.controls.keys = Controls::kSink;
  EXPECT_FALSE(within(15, [&] { return diver.health < 100; }));
  ASSERT_TRUE(within(12, [&] { return diver.dead(); }));
  EXPECT_EQ(diver.death, "drowned");
  EXPECT_EQ(swimmer.breath, msg::kFullBreath);
  EXPECT_EQ(wolf.health, wolf.max_health);
}

TEST_F(CombatTest, HealthComesBackAfterAPauseAndOutlastsAVisit) {
  Player* ann = &join("ann", {0, 4, 0});
  ann->hurt(40, "");
  game_->players.leave(*ann);
  save();
  open();
  load_around({0, 4, 0}, 32);
  ann = &join("ann", {0, 4, 0});
  EXPECT_FALSE(within(5.9, [&] { return ann->health != 60; }));
  EXPECT_TRUE(within(21, [&] { return ann->health == 100; }));
}

}  // namespace
}  // namespace wold
