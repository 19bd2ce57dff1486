#include <fstream>
#include <set>

#include "tests/server/simulation.hpp"

namespace wold {
namespace {

class MonstersTest : public test::Simulation {
 protected:
  void run_and_save(double seconds) {
    for (int i = 0; i < seconds; ++i) {
      tick(kStepsPerSecond);
      save();
    }
  }

  std::optional<size_t> despawn(const MonsterFilter& filter) {
    std::optional<size_t> removed;
    game_->monsters.remove_all(filter, [&](std::optional<size_t> count) { removed = count; });
    settle([&] { return !game_->monsters.loading(); });
    return removed;
  }

  // Each as it was when it came, facing north from `at`.
  std::vector<MonsterRecord> spawned_around(BlockPos at, double hour, int seconds = 90) {
    game_->settings.monsters = true;
    game_->record.time_of_day = hour / 24;
    load_around(at, 96);
    Player& ann = join("ann", at);
    std::map<EntityId, MonsterRecord> seen;
    for (Tick i = 0; i < ticks_in(seconds); ++i) {
      ann.grace_ticks = 100;
      tick();
      for (const auto& [id, monster] : game_->monsters.all()) seen.try_emplace(id, monster.stored.value());
    }
    game_->players.leave(ann);
    despawn({});
    std::vector<MonsterRecord> records;
    records.reserve(seen.size());
    for (const auto& entry : seen) records.push_back(entry.second);
    return records;
  }
};

TEST_F(MonstersTest, TheCountHoldsThroughUnloadsRestartsAndCrashesWhileTheyCrossBorders) {
  constexpr size_t kCount = 40;
  const BlockPos corner(64, 4, 64);
  load_around(corner, 32);
  join("ann", corner + BlockPos(0, 0, 20));
  for (size_t i = 0; i < kCount; ++i) add("boar", corner, false);
  std::set<std::pair<int, int>> cells;
  std::minstd_rand chance(4);
  for (int round = 0; round < 12; ++round) {
    run_and_save(2);
    tick(chance() % 100);
    ASSERT_EQ(game_->monsters.count_active(), kCount) << "round " << round;
    for (const auto& [id, boar] : game_->monsters.all()) cells.emplace(boar.stored->cell.x, boar.stored->cell.y);

    Player& ann = *game_->players.find("ann");
    if (round % 3 == 0) {
      game_->players.leave(ann);
      run_and_save(2);
      ASSERT_TRUE(game_->monsters.all().empty());
    } else if (round % 3 == 1) {
      // Back before their rows are saved.
      game_->players.leave(ann);
      tick(2 * kStepsPerSecond);
    } else {
      open();
      load_around(corner, 32);
    }
    ASSERT_EQ(stored_monsters(), kCount);
    join("ann", corner + BlockPos(0, 0, 20));
  }
  EXPECT_EQ(cells.size(), 4);
}

TEST_F(MonstersTest, AStoredOneComesBackAsItWasAndAKeptOneNeedsNoPlayer) {
  load_around({0, 4, 0}, 32);
  Monster& wolf = game_->monsters.add(game_->bestiary.named("wolf"), feet_in({3, 4, 5}), 7, true);
  wolf.put_at(feet_in({-2, 4, 1}));
  wolf.hurt(9, "");
  game_->monsters.save_all();
  const MonsterRecord before = wolf.stored.value();
  save();
  open();
  const Monster& again = *game_->monsters.with_id(before.id);
  EXPECT_EQ(again.stored, before);
  EXPECT_EQ(again.health, at_level(40, 7) - 9);
  EXPECT_EQ(game_->monsters.count_active(), 1);
  tick();
  settle([&] { return all_arrived(again.land); });
  EXPECT_TRUE(within(20, [&] { return level_distance(again.body.feet, before.feet) > 1; }));
  EXPECT_GT(add("wolf", {0, 4, 0}).id, before.id);
}

TEST_F(MonstersTest, AKilledOneDoesNotComeBackFromARowThatIsStillOnDisk) {
  load_around({0, 4, 0}, 32);
  Monster& deer = add("deer", {0, 4, 0}, false);
  save();
  Player& ann = join("ann", {0, 4, 2});
  deer.health = 1;
  ASSERT_EQ(strike(ann, deer), "");
  tick(ticks_in(4));
  game_->players.leave(ann);
  tick(ticks_in(2));
  join("ann", {0, 4, 2});
  tick(ticks_in(2));
  EXPECT_EQ(stored_monsters(), 1);
  EXPECT_TRUE(game_->monsters.all().empty());
  save();
  EXPECT_EQ(stored_monsters(), 0);
}

TEST_F(MonstersTest, AKindThatLeftTheFileSleepsUntilItIsBackOrRemoved) {
  std::ofstream(folder_ / "monsters.toml") << "[imp]\nhealth = 5\n";
  open();
  add("imp", {0, 4, 0});
  add("wolf", {0, 4, 0});
  add("wolf", {900, 4, 0}, false);
  save();
  std::filesystem::remove(folder_ / "monsters.toml");
  open();
  EXPECT_EQ(game_->monsters.count_active(), 1);
  EXPECT_EQ(stored_monsters(), 3);
  EXPECT_EQ(despawn({"wolf", {900, 4, 0}, 10}), 1);
  EXPECT_EQ(despawn({"imp"}), 1);
  save();
  EXPECT_EQ(stored_monsters(), 1);
}

TEST_F(MonstersTest, TheySpawnUnseenUpToTheCapAndMoreInTheDark) {
  const BlockPos at(608, 4, 32);
  const std::vector<MonsterRecord> by_day = spawned_around(at, 12);
  const std::vector<MonsterRecord> by_night = spawned_around(at, 0);
  EXPECT_GE(by_day.size(), 4);
  EXPECT_GE(by_night.size(), 1.5 * by_day.size());
  EXPECT_LE(by_night.size(), 6 * 4 + 4);
  for (const MonsterRecord& monster : by_day) EXPECT_THAT(monster.kind, testing::AnyOf("deer", "boar"));
  for (const MonsterRecord& monster : by_night) {
    EXPECT_THAT(monster.kind, testing::AnyOf("wolf", "spider")) << "flat land is meadow, where no troll lives";
    EXPECT_GE(monster.feet.z, at.z);
    EXPECT_GE(level_distance(monster.feet, feet_in(at)), 24);
    EXPECT_EQ(monster.level, 3);
  }
  game_->settings.monster_cap = 0;
  EXPECT_TRUE(spawned_around(at, 0, 20).empty());
}

TEST_F(MonstersTest, NoneSpawnsInLamplightOrNearTheSpawnPoint) {
  load_around({0, 4, 0}, 96);
  for (int x = 0; x <= 80; x += 16) {
    for (int z = -80; z <= 80; z += 16) fill({x, 4, z}, {x, 4, z}, Block::kLamp);
  }
  const std::vector<MonsterRecord> spawned = spawned_around({1, 4, 1}, 0, 180);
  EXPECT_GE(spawned.size(), 3);
  for (const MonsterRecord& monster : spawned) {
    EXPECT_LT(monster.feet.x, -8);
    EXPECT_GE(level_distance(monster.feet, feet_in({0, 4, 0})), 48);
    EXPECT_EQ(monster.level, 1);
  }
}

TEST_F(MonstersTest, ItIsDarkUndergroundAtNoon) {
  load_around({200, -12, 0}, 96);
  fill({150, -14, -50}, {250, -10, 50}, Block::kAir);
  const std::vector<MonsterRecord> spawned = spawned_around({200, -14, 0}, 12, 30);
  EXPECT_GE(spawned.size(), 3);
  for (const MonsterRecord& monster : spawned) EXPECT_EQ(monster.kind, "spider");
}

}  // namespace
}  // namespace wold
