// The real server, played through the client core.
#include <gmock/gmock.h>

#include <csignal>
#include <glm/geometric.hpp>

#include "server/store/sqlite.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/slow_network.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::HasSubstr;

constexpr BlockPos kTurf(2, 3, 0);
constexpr BlockPos kOnTurf(-2, 4, 0);

TEST(Play, EditsInventoryAndPositionSurviveAKill) {
  LiveServer server;
  {
    TestPlayer ann(server.address(), "Ann");
    TestPlayer bob(server.address(), "bob");
    server.ask("tp ann 0 4 -1");
    ASSERT_TRUE(ann.until([&] { return ann.feet() == feet_in({0, 4, -1}); }));
    EXPECT_EQ(ann.answer_to(ann->dig(kTurf)), "");
    EXPECT_EQ(ann.answer_to(ann->swap_slots(0, 20)), "");
    EXPECT_EQ(ann.answer_to(ann->place(kOnTurf, 20)), "");
    EXPECT_TRUE(bob.until([&] { return bob.sees(kTurf) == Block::kAir && bob.sees(kOnTurf) == Block::kBrick; }));
    server.process().end_with(SIGKILL);
    EXPECT_THAT(bob.ending().text, HasSubstr("was lost"));
  }
  server.start();
  TestPlayer ann(server.address(), "ANN");
  EXPECT_EQ(ann->name(), "Ann");
  EXPECT_EQ(ann.sees(kTurf), Block::kAir);
  EXPECT_EQ(ann.sees(kOnTurf), Block::kBrick);
  EXPECT_EQ(ann->inventory().slots[20], (Stack{Block::kBrick, 127}));
  EXPECT_EQ(ann->inventory().count(Block::kGrass), 1);
  EXPECT_EQ(ann.feet(), feet_in({0, 4, -1}));
  EXPECT_EQ(sql::Database(server.world() / "world.sqlite").integer("SELECT count(*) FROM history WHERE actor = 'Ann'"),
            2);
}

TEST(Play, AnEditIsNotAcknowledgedUntilItIsCommitted) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  TestPlayer bob(server.address(), "bob");
  sql::Database rival(server.world() / "world.sqlite");
  uint32_t request = 0;
  {
    const sql::Transaction keeps_the_writer_out(rival);
    request = ann->dig(kTurf);
    ASSERT_TRUE(bob.until([&] { return bob.sees(kTurf) == Block::kAir; }));
    bob->say("later");
    ASSERT_TRUE(bob.hears("later") && ann.hears("later"));
    EXPECT_EQ(ann->unanswered(), 1U);
    EXPECT_EQ(server.block({500, 3, 500}), "grass");
  }
  EXPECT_EQ(ann.answer_to(request), "");
}

TEST(Play, ARefusedEditIsUndoneWithItsReason) {
  LiveServer server(LiveServer::plain({"spawn_protection=2"}));
  server.ask("fill -1 4 3 1 6 3 glass");
  TestPlayer ann(server.address(), "ann");
  TestPlayer bob(server.address(), "bob");
  server.ask("tp bob -3 4 0");
  const auto refusal = [&](BlockPos at, std::optional<size_t> slot) {
    const Block before = ann.sees(at);
    const uint32_t request = slot ? ann->place(at, *slot) : ann->dig(at);
    std::string why = ann.answer_to(request);
    EXPECT_EQ(ann.sees(at), before) << why;
    EXPECT_EQ(ann->inventory(), starter_kit()) << why;
    EXPECT_EQ(server.block(at), kind_of(before).name) << why;
    return why;
  };
  EXPECT_THAT(refusal({1, 3, 0}, {}), HasSubstr("within 2 blocks of the spawn point"));
  EXPECT_THAT(refusal({12, 3, 0}, {}), HasSubstr("too far"));
  EXPECT_THAT(refusal({0, 4, 4}, 0), HasSubstr("in the way"));
  EXPECT_THAT(refusal({3, 4, 0}, {}), HasSubstr("nothing left"));
  EXPECT_THAT(refusal({3, 3, 0}, 0), HasSubstr("already a block"));
  EXPECT_THAT(refusal({3, 6, 0}, 0), HasSubstr("rest against"));
  EXPECT_THAT(refusal({-3, 4, 0}, 0), HasSubstr("bob is standing"));
  EXPECT_THAT(refusal({3, 4, 0}, 8), HasSubstr("do not hold"));
  server.ask("op ann");
  EXPECT_EQ(ann.answer_to(ann->dig({1, 3, 0})), "");
}

TEST(Play, AtARoundTripOf150MillisecondsEverythingShowsAtOnce) {
  LiveServer server;
  const SlowNetwork network(server.address().port, std::chrono::milliseconds(75));
  TestPlayer ann(network.address(), "ann");

  const uint32_t request = ann->place(kOnTurf, 0);
  EXPECT_EQ(ann.sees(kOnTurf), Block::kBrick);
  EXPECT_EQ(ann->inventory().count(Block::kBrick), 127);
  EXPECT_TRUE(ann.until([&] {
    EXPECT_EQ(ann.sees(kOnTurf), Block::kBrick);
    EXPECT_EQ(ann->inventory().count(Block::kBrick), 127);
    return ann->unanswered() == 0;
  }));
  EXPECT_EQ(ann.answer_to(request), "");

  const Controls run{Controls::kForward | Controls::kRun, Look::from_degrees(135, 0)};
  const glm::dvec3 start = ann.feet();
  ann->update(kStepSeconds, run);
  EXPECT_NE(ann.feet(), start);
  const int corrections = ann->prediction().corrections();
  EXPECT_TRUE(ann.until([&] { return ann.feet().x > 12; }, run));
  EXPECT_EQ(ann->prediction().corrections(), corrections);
}

TEST(Play, GivenBlocksArriveAndCanBePlaced) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  server.ask("give ann blue_lamp 3");
  ASSERT_TRUE(ann.until([&] { return ann->inventory().slots[4] == Stack{Block::kBlueLamp, 3}; }));
  EXPECT_EQ(ann.answer_to(ann->place(kOnTurf, 4)), "");
  EXPECT_EQ(server.block(kOnTurf), "blue_lamp");
  EXPECT_THAT(server.woldctl({"give ann water"}).errors, HasSubstr("Nobody can hold water"));
  EXPECT_THAT(server.woldctl({"give ann sand 0"}).errors, HasSubstr("from 1 to 999"));
}

TEST(Play, PlayersSeeAndHearEachOther) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  std::optional<TestPlayer> bob(std::in_place, server.address(), "Bob");
  const auto ann_sees = [&](BlockPos at) {
    return ann.until([&] {
      const auto& others = ann->others().all();
      return others.size() == 1 && others.begin()->second.name() == "Bob" &&
             others.begin()->second.pose().feet == feet_in(at);
    });
  };
  EXPECT_TRUE(ann_sees({0, 4, 0}));
  server.ask("tp bob -7 4 9");
  EXPECT_TRUE(ann_sees({-7, 4, 9}));
  server.ask("tp bob 900 4 0");
  EXPECT_TRUE(ann.until([&] { return ann->others().all().empty(); }));

  (*bob)->say("héllo %s {} '); DROP TABLE chunks; \x1b[2J");
  bob->update();
  ASSERT_TRUE(ann.hears("héllo %s {} '); DROP TABLE chunks; \uFFFD[2J"));
  EXPECT_EQ(ann.heard.back().speaker, "Bob");
  bob.reset();
  EXPECT_TRUE(ann.hears("Bob left."));
}

TEST(Play, TheEdgeOfTheWorldPlaysLikeItsMiddle) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  server.ask("tp ann -999998 4 999998");
  const BlockPos corner(-1'000'000, 3, 1'000'000);
  ASSERT_TRUE(ann.until([&] { return ann.sees(corner) == Block::kGrass && ann->land().complete(); }));
  EXPECT_EQ(ann.answer_to(ann->dig(corner)), "");
  EXPECT_THAT(ann.answer_to(ann->dig(corner - BlockPos(1, 0, 0))), HasSubstr("edge of the world"));
  EXPECT_EQ(server.block(corner), "air");
}

TEST(Play, ARoofFarAboveTheViewHidesTheSkyAlsoAfterARestart) {
  LiveServer server;
  const auto sky_over = [](TestPlayer& player, BlockPos column, int height) {
    return player.until([&] { return player->land().sky_starts_at(column) == height; });
  };
  {
    TestPlayer ann(server.address(), "ann");
    EXPECT_TRUE(sky_over(ann, {-5, 0, 5}, 4));
    server.ask("fill -20 900 -20 20 900 20 planks");
    EXPECT_TRUE(sky_over(ann, {-5, 0, 5}, 901));
    server.ask("fill -5 -70 5 -5 900 5 glass");
    EXPECT_TRUE(sky_over(ann, {-5, 0, 5}, -70));
  }
  server.process().end_with(SIGKILL);
  server.start();
  TestPlayer ann(server.address(), "ann");
  EXPECT_TRUE(sky_over(ann, {-5, 0, 5}, -70));
  EXPECT_TRUE(sky_over(ann, {-6, 0, 5}, 901));
  EXPECT_TRUE(sky_over(ann, {-21, 0, 5}, 4));
}

TEST(Play, LandIsUnloadedWhenNobodyIsNear) {
  LiveServer server;
  {
    const TestPlayer ann(server.address(), "ann");
    EXPECT_GE(server.ask("status")["chunks_loaded"], 27);
  }
  EXPECT_TRUE(eventually([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    return server.ask("status")["chunks_loaded"] == 0;
  }));
}

}  // namespace
}  // namespace wold
