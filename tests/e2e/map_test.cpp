#include <gmock/gmock.h>

#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"
#include "tests/support/window_player.hpp"

namespace wold::test {
namespace {

TEST(WorldMap, AClickSetsAWaypointThatCanBeSharedAndForgotten) {
  const LiveServer server(LiveServer::plain({"monsters=false"}));
  TestPlayer bob(server.address(), "bob");
  WindowPlayer ann;
  ann.start({"--connect", server.address().text(), "--name", "ann"}, "secret");
  ann.wait_for_play();
  server.ask("tp ann 500 4 -300");
  bob->say("/friend ann");
  ASSERT_TRUE(bob.until([&] { return !bob->profile().asked.empty(); }));
  ann.press("p");
  ann.click("Accept");
  ASSERT_TRUE(bob.until([&] { return !bob->profile().friends.empty(); }));

  ann.press("m");
  ann.click("Nearer");
  ann.click("Land", "map");
  ann.wait_for("focus", "title");
  ann.type("Elm camp\n");
  ann.wait_for("text", "Elm camp");
  ann.click("Land", "map");
  ann.click("Show bob");
  ASSERT_TRUE(bob.until([&] { return !bob->profile().waypoints.empty(); }));
  const msg::Waypoint shared = bob->profile().waypoints[0];
  EXPECT_EQ(shared.title, "Elm camp");
  EXPECT_LT(glm::distance(glm::vec3(shared.position), glm::vec3(500, 4, -300)), 4);

  ann.click("Land", "map");
  ann.click("Forget");
  EXPECT_TRUE(eventually([&] { return !ann.shows("text", "Elm camp"); }));
  ann.click("Close");
  ann.wait_for_play();
}

}  // namespace
}  // namespace wold::test
