// Slow, stalled and greedy connections.
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <sys/socket.h>

#include <csignal>
#include <list>

#include "tests/support/abuses.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/raw_client.hpp"
#include "tests/support/slow_network.hpp"
#include "tests/support/test_player.hpp"

namespace wold::test {
namespace {

using testing::HasSubstr;
using Reason = msg::Goodbye::Reason;

bool is_left_with(const LiveServer& server, int connections) {
  return eventually([&] { return server.ask("status")["connections"] == connections; });
}

void play_for(TestPlayer& player, double seconds, Controls controls) {
  const Instant start = SteadyClock::now();
  player.until([&] { return seconds_since(start) > seconds; }, controls);
}

// At a given rate, the bytes in front of an answer stand for its delay, however busy the machine is.
TEST(Connection, ASlowReadersChatAndMovesOvertakeItsLand) {
  LiveServer server(LiveServer::plain({"generator=hills", "max_view=256"}));
  SlowNetwork network(server.address().port, {});
  network.bytes_per_second = 20'000;
  RawClient ann(network.address());
  ann.send(msg::Hello{});
  ann.send(msg::Login{"ann", "secret", 256});
  const auto land_bytes = [&] {
    size_t bytes = 0;
    for (const msg::ChunkData& chunk : ann.all<msg::ChunkData>()) bytes += chunk.encoded.size();
    return bytes;
  };
  for (uint32_t round = 1; round <= 3; ++round) {
    ASSERT_TRUE(ann.until([&] { return land_bytes() > round * 15'000; }));
    const size_t before = land_bytes();
    ann.send(msg::Input{round, {Controls::kJump}});
    ann.send(msg::Say{fmt::format("round {}", round)});
    EXPECT_TRUE(ann.hears(fmt::format("round {}", round)));
    EXPECT_TRUE(ann.until([&] { return ann.all<msg::OwnBody>().back().last_input == round; }));
    EXPECT_LT(land_bytes() - before, 20'000);
  }
}

TEST(Connection, OneThatTalksButNeverReadsIsDroppedWithAllThatWaitedForIt) {
  LiveServer server(LiveServer::plain({"generator=hills", "connection_timeout=5"}));
  SlowNetwork network(server.address().port, {});
  TestPlayer ann(network.address(), "ann");
  network.bytes_per_second = 0;
  ann->set_view(192);
  EXPECT_TRUE(ann.until([&] { return server.ask("status")["connections"] == 0; }));
  EXPECT_THAT(server.process().errors(), HasSubstr("Closing ann: The connection stalled"));
  EXPECT_EQ(server.ask("status")["queues"]["unsent_bytes"], 0);
}

TEST(Connection, SilenceAtAnyStepEndsIt) {
  LiveServer server(LiveServer::plain({"connection_timeout=4"}));
  const FileDescriptor before_tls = connect_loopback(server.address().port);
  const FileDescriptor within_tls = connect_loopback(server.address().port);
  write_all(within_tls.get(), "\x16\x03\x01");
  RawClient before_hello(server.address());
  RawClient before_login(server.address());
  before_login.send(msg::Hello{});
  RawClient playing(server.address());
  playing.join("ann");
  EXPECT_THAT(before_hello.ending().text, HasSubstr("login took too long"));
  EXPECT_THAT(before_login.ending().text, HasSubstr("login took too long"));
  EXPECT_THAT(playing.ending().text, HasSubstr("stalled"));
  for (const int socket : {before_tls.get(), within_tls.get()}) {
    char byte = 0;
    EXPECT_TRUE(eventually([&] { return ::recv(socket, &byte, 1, MSG_DONTWAIT) == 0 || errno == ECONNRESET; }));
  }
  EXPECT_TRUE(is_left_with(server, 0));
}

TEST(Connection, AStallOfServerOrNetworkCostsARunnerNothing) {
  LiveServer server;
  SlowNetwork network(server.address().port, std::chrono::milliseconds(10));
  TestPlayer ann(network.address(), {"ann", "secret", 96});
  // Being told where it starts counts as one.
  const int corrections = ann->prediction().corrections();
  const Controls running{Controls::kForward | Controls::kRun | Controls::kJump};
  play_for(ann, 0.5, running);
  ::kill(server.process().id(), SIGSTOP);
  play_for(ann, 1, running);
  ::kill(server.process().id(), SIGCONT);
  play_for(ann, 1, running);
  network.stalled = true;
  play_for(ann, 1, running);
  network.stalled = false;
  play_for(ann, 1, running);
  EXPECT_TRUE(ann.until([&] { return ann->prediction().body().on_ground; }));
  EXPECT_THAT(ann.command("/sethome"), HasSubstr("home"));
  EXPECT_EQ(ann->prediction().corrections(), corrections);
  EXPECT_EQ(ann.feet().y, 4);
  EXPECT_LT(ann.feet().z, -10);
  EXPECT_EQ(ann->vitals().health, ann->vitals().max_health);
}

TEST(Connection, AnAddressHasSoManyAtOnceAndSoManyInARow) {
  LiveServer server(LiveServer::plain({"limit_loopback=true", "connections_per_address=2"}));
  cap_resources(server, 40, 60);
  TestPlayer ann(server.address(), "ann");
  TestPlayer bob(server.address(), "bob");
  EXPECT_THAT(TestPlayer(server.address(), "cy").ending().text, HasSubstr("Your address has 2 connections"));
  EXPECT_TRUE(eventually([&] {
    RawClient caller(server.address());
    caller.log_in("cy");
    return caller.ending().text == "closed without a goodbye";
  }));
  EXPECT_EQ(ann.answer_to(ann->dig({2, 3, 0})), "");
}

TEST(Connection, IdleOnesGiveWayToSomebodyWhoLogsIn) {
  LiveServer server(LiveServer::plain({"connection_timeout=600"}));
  cap_resources(server, 40, 60);
  std::list<FileDescriptor> idle;
  while (idle.size() < 600) idle.push_back(connect_loopback(server.address().port));
  TestPlayer ann(server.address(), "ann");
  EXPECT_TRUE(ann->playing());
  EXPECT_LE(server.ask("status")["connections"], 513);
}

TEST(Connection, EachAbuseIsRefusedWithinACapOnMemoryAndTimeAndSparesOthers) {
  LiveServer server(LiveServer::plain({"password_cost=normal", "connection_timeout=600"}));
  TestPlayer ann(server.address(), "ann");
  cap_resources(server, 40, 60);
  for (int round = 0; const Abuse& abuse : abuses()) {
    EXPECT_THAT(abuse.commit(server.address(), fmt::format("eve{}-", ++round)), HasSubstr(abuse.refusal)) << abuse.name;
    EXPECT_THAT(ann.command("/sethome"), HasSubstr("home")) << abuse.name;
  }
  EXPECT_EQ(ann.answer_to(ann->dig({2, 3, 0})), "");
  EXPECT_TRUE(is_left_with(server, 1));
}

}  // namespace
}  // namespace wold::test
