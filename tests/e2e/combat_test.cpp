#include <gmock/gmock.h>

#include <csignal>
#include <fstream>

#include "client/bot/fighter.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/slow_network.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::HasSubstr;

const RemoteEntity* seen_by(TestPlayer& viewer, const std::string& name) {
  for (const auto& [id, other] : viewer->others().all()) {
    if (other.name() == name) return &other;
  }
  return nullptr;
}

TEST(Combat, AWolfChasesAndBitesOnePlayerASecondSeesItAndBothKillIt) {
  const LiveServer server(LiveServer::plain({"monsters=false"}));
  TestPlayer ann(server.address(), "ann");
  const SlowNetwork far_away(server.address().port, std::chrono::milliseconds(60));
  TestPlayer bob(far_away.address(), "bob");
  server.ask("tp bob 0 4 24");
  server.ask("spawn wolf 0 20 -6");
  ASSERT_TRUE(bob.until([&] {
    ann.update();
    const RemoteEntity* seen = seen_by(bob, "ann");
    return ann->vitals().health < 100 && seen != nullptr && seen->condition.health < 100;
  }));
  const RemoteEntity* wolf = seen_by(bob, "wolf");
  ASSERT_NE(wolf, nullptr);
  EXPECT_EQ(wolf->model(), "wolf");
  EXPECT_EQ(wolf->condition.gesture, msg::Gesture::kAttack);
  EXPECT_LT(level_distance(wolf->pose().feet, ann.feet()), 5);
  EXPECT_EQ(bob->take_wounds().at(0).damage, 8);

  // Ann joins in once Bob has struck, with a sword that ends it before it can flee.
  server.ask("give ann crystal_sword");
  ASSERT_TRUE(eventually([&] {
    const RemoteEntity* prey = seen_by(ann, "wolf");
    const bool wounded = prey != nullptr && prey->condition.health <= 28;
    ann.update(wounded ? fight(*ann.operator->()).value_or(Controls{}) : Controls{});
    bob.update(wounded ? Controls{} : fight(*bob.operator->()).value_or(Controls{}));
    return ann->vitals().experience > 0 && bob->vitals().experience > 0;
  }));
  EXPECT_EQ(ann->vitals().experience + bob->vitals().experience, 20);
  EXPECT_EQ(bob->take_rewards().at(0).victim, "wolf");
  EXPECT_EQ(server.ask("status").at("monsters"), 0);
  EXPECT_TRUE(bob.until([&] { return seen_by(bob, "wolf") == nullptr; }));
}

TEST(Combat, TheDeadCannotBuildAndComeBackAtTheSpawnPointWithTheirThings) {
  LiveServer server(LiveServer::plain({"monsters=false"}));
  server.ask("stop");
  std::ofstream(server.world() / "monsters.toml") << "[troll]\ndamage = 500\n";
  server.start();
  TestPlayer ann(server.address(), "ann");
  server.ask("tp ann 100 4 0");
  server.ask("spawn troll 102 4 0");
  ASSERT_TRUE(ann.hears("ann was killed by a troll."));
  ASSERT_TRUE(ann.until([&] { return ann->dead(); }));
  EXPECT_THAT(ann.answer_to(ann->dig({100, 3, 1})), HasSubstr("dead"));
  ann->respawn();
  ASSERT_TRUE(ann.until([&] { return !ann->dead(); }));
  EXPECT_EQ(block_at(ann.feet()), BlockPos(0, 4, 0));
  EXPECT_EQ(ann->inventory(), starter_kit());
}

TEST(Combat, SpawnedMonstersStandOrFloatAndOutlastAKilledServer) {
  LiveServer server;
  EXPECT_EQ(server.ask("spawn wolf 0 300 0 30").at("y"), 4);
  server.ask("fill 40 -20 0 44 3 4 water");
  EXPECT_EQ(server.ask("spawn Boar 42 -50 2").at("y"), 3);
  EXPECT_THAT(server.woldctl({"spawn", "wolv", "0", "4", "0"}).errors, HasSubstr("Did you mean 'wolf'"));
  EXPECT_THAT(server.woldctl({"spawn", "wolf", "0", "4", "0", "10000"}).errors, HasSubstr("the limit is 10000"));
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_EQ(server.ask("status").at("monsters"), 31);
  EXPECT_EQ(server.ask("monsters boar").at("count"), 1);
  EXPECT_EQ(server.ask("despawn all 0 4 0 20").at("removed"), 30);
  EXPECT_THAT(server.woldctl({"despawn", "bore"}).errors, HasSubstr("Unknown kind"));
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_EQ(server.ask("status").at("monsters"), 1);
}

TEST(Combat, FightingBotsKillMonsters) {
  const LiveServer server(LiveServer::plain({"monsters=false"}));
  server.ask("spawn spider 4 4 0 2");
  Process bots({{program("wold-bot"), "--connect", server.address().text(), "--count=4", "--seconds=600",
                 "--scenario=fight", "--json"}});
  ASSERT_TRUE(eventually([&] { return server.ask("status").at("monsters") == 0; }));
  ASSERT_EQ(bots.end_with(SIGTERM), 0) << bots.errors();
  EXPECT_GE(nlohmann::json::parse(bots.output()).at("rewards"), 1);
}

}  // namespace
}  // namespace wold
