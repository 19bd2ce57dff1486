#include "server/store/sqlite.hpp"
#include "tests/e2e/failure.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::HasSubstr;

TEST(Rollback, UndoesOnePlayersEditsAroundAnothersAcrossARestartAndIsItselfUndone) {
  LiveServer server;
  const BlockPos only_anns(2, 3, 0);
  const BlockPos bob_after_ann(0, 3, 2);
  const BlockPos ann_after_bob(-2, 4, 0);
  const BlockPos over_the_border(0, 4, -2);
  {
    TestPlayer ann(server.address(), "ann");
    TestPlayer bob(server.address(), "bob");
    ASSERT_EQ(ann.dig(only_anns), "");
    ASSERT_EQ(ann.dig(bob_after_ann), "");
    ASSERT_EQ(bob.answer_to(bob->place(bob_after_ann, 0)), "");
    ASSERT_EQ(bob.answer_to(bob->place(ann_after_bob, 1)), "");
    ASSERT_EQ(ann.dig(ann_after_bob), "");
  }
  server.ask("stop");
  server.start();
  TestPlayer ann(server.address(), "ann");
  ASSERT_EQ(ann.answer_to(ann->place(over_the_border, 2)), "");
  const auto blocks = [&] {
    return server.block(only_anns) + " " + server.block(bob_after_ann) + " " + server.block(ann_after_bob) + " " +
           server.block(over_the_border);
  };

  const nlohmann::json history = server.ask("inspect 0 3 2").at("changes");
  ASSERT_EQ(history.size(), 2);
  EXPECT_EQ(history[0].at("actor"), "bob");
  EXPECT_EQ(history[1].at("before"), "grass");
  EXPECT_EQ(server.ask("rollback ann 10m --preview").at("changed"), 3);
  EXPECT_EQ(server.ask("rollback --preview ann 10m 3 3 0 1").at("changed"), 1);
  EXPECT_EQ(blocks(), "air brick air glass");

  const nlohmann::json done = server.ask("rollback ANN 10m");
  EXPECT_EQ(done.at("changed"), 3);
  EXPECT_EQ(done.at("kept"), 1);
  EXPECT_TRUE(ann.until([&] { return ann.sees(only_anns) == Block::kGrass; }));
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_EQ(blocks(), "grass brick planks air");
  EXPECT_EQ(server.ask("rollback ann 10m").at("changed"), 0);

  server.ask("setblock 2 3 0 sand");
  EXPECT_EQ(server.ask("undo").at("changed"), 2);
  EXPECT_EQ(blocks(), "sand brick air glass");
  expect_failure(server.woldctl({"rollback", "ann", "10m", "--preveiw"}), "Unknown option");
}

TEST(Rollback, ReachesBackOnlyAsFarAsAskedAndAsHistoryIsKept) {
  const LiveServer server(LiveServer::plain({"history_kept=1d"}));
  server.ask("fill -40 4 -40 40 40 40 brick");
  server.ask("setblock 0 50 0 glass");
  sql::Database file(server.world() / "world.sqlite");
  file.execute("UPDATE history SET unix_ms = unix_ms - 7200000 WHERE length(changes) > 6");
  EXPECT_EQ(server.ask("rollback console 1h --preview").at("changed"), 1);
  EXPECT_EQ(server.ask("rollback console 3h").at("changed"), 81 * 81 * 37 + 1);
  EXPECT_EQ(server.block({-40, 40, 40}), "air");

  file.execute("UPDATE history SET unix_ms = unix_ms - 86400000 WHERE rollback IS NULL");
  EXPECT_TRUE(eventually([&] { return server.ask("inspect 0 50 0").at("changes").size() == 1; }));
}

TEST(Rollback, MendsABankThatALakeHasFlowedInto) {
  const LiveServer server;
  server.ask("fill -12 1 -12 -2 3 -1 water");
  sql::Database(server.world() / "world.sqlite").execute("UPDATE history SET actor = 'earlier'");
  server.ask("fill -1 3 -5 9 3 -5 air");
  ASSERT_TRUE(eventually([&] { return server.block({9, 3, -5}) == "water"; }));
  EXPECT_EQ(server.ask("rollback console 1h").at("changed"), 11);
  EXPECT_EQ(server.block({9, 3, -5}), "grass");
}

TEST(Jobs, ShowProgressCanBeCancelledAndRefuseTooMuchAtOnce) {
  const LiveServer server;
  expect_failure(server.woldctl({"pregen", "-900000", "0", "-900000", "900000", "0", "900000"}),
                 "the limit is 1000000");
  expect_failure(server.woldctl({"map", "/dev/null/x.png", "0", "0", "9999"}), "from 1 to 2048");
  Process pregen({{program("woldctl"), "--world", server.world(), "pregen", "0", "0", "0", "31000", "0", "31000"}});
  nlohmann::json jobs;
  ASSERT_TRUE(eventually([&] {
    jobs = server.ask("jobs").at("jobs");
    return jobs.size() == 1 && jobs[0].contains("seconds_left");
  }));
  EXPECT_GT(jobs[0].at("percent"), 0);
  server.ask("cancel " + jobs[0].at("id").dump());
  EXPECT_EQ(pregen.wait(), 1);
  EXPECT_THAT(pregen.errors(), HasSubstr("Cancelled at"));

  TestPlayer ann(server.address(), "ann");
  server.ask("op ann");
  ann->say("/pregen -31000 0 0 0 0 31000");
  ASSERT_TRUE(ann.hears("Job 2 goes on in the background"));
  ann->say("/cancel 2");
  EXPECT_TRUE(ann.hears("Job 2: Cancelled at"));

  EXPECT_EQ(server.ask("pregen 0 -64 -640 319 -1 -321").at("chunks"), 200);
  EXPECT_EQ(sql::Database(server.world() / "world.sqlite").integer("SELECT count(*) FROM chunks WHERE z < -10"), 200);
}

}  // namespace
}  // namespace wold
