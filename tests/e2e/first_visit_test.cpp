// A newcomer's first visit, from the title screen on, in a real window and by key and mouse alone.
#include <fmt/core.h>

#include <csignal>

#include "shared/base/files.hpp"
#include "tests/e2e/failure.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"
#include "tests/support/window_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::HasSubstr;
using testing::Not;

void register_at(const LiveServer& server, WindowPlayer& player, const std::string& name, const std::string& password) {
  player.start({"--look", "0,-50"});
  player.click("Join a world");
  player.wait_for("focus", "Server");
  player.type(fmt::format("{}\t{}\t{}\t{}\n", server.address().text(), name, password, password));
  player.wait_for_play();
}

class FirstVisit : public testing::Test {
 protected:
  // Where they look at first, the ground is one block to the north.
  void stand(const std::string& name, WindowPlayer& player, int x) {
    server.ask(fmt::format("setblock {} 3 9 sand", x));
    server.ask(fmt::format("tp {} {} 4 10", name, x));
    player.wait_for("target", "Sand");
  }
  bool becomes(BlockPos at, const std::string& block) {
    return eventually([&] { return server.block(at) == block; });
  }

  void ann_digs_crafts_and_builds() {
    stand("ann", ann, 10);
    ann.wait_for("hint", "Dig");
    ann.display().xdotool("mousedown 1");
    ASSERT_TRUE(becomes({10, 3, 9}, "air"));
    ann.display().xdotool("mouseup 1");
    ann.wait_for("hotbar", "sand");

    ann.wait_for("hint", "Make something");
    ann.press("e");
    ann.wait_for("text", "Glass lacks 1 × sand");
    ann.click("Light");
    ann.click("Make Lamp");
    ann.wait_for("slot", "3: 9 lamp");
    ann.drag("3: 9 lamp", "8: 0 air");
    ann.click("0: 128 brick", "slot", 3);
    ann.click("9: 0 air", "slot");
    ann.wait_for("slot", "9: 64 brick");
    ann.press("e");

    stand("ann", ann, 14);
    ann.wait_for("hint", "Build a house");
    ann.display().xdotool("key 1 click 3");
    ASSERT_TRUE(becomes({14, 4, 9}, "brick"));
    ann.wait_for("target", "Brick");
    stand("ann", ann, 18);
    ann.wait_for("hint", "Light it");
    ann.display().xdotool("key 9 click 3");
    ASSERT_TRUE(becomes({18, 4, 9}, "lamp"));
  }

  void ann_claims_and_chats() {
    ann.wait_for("hint", "Claim your land");
    ann.press("l");
    ann.click("Title", "field");
    ann.type("Hill %s ##1\n");
    ann.wait_for("text", "Your claims: 1 of");
    ann.click("Make this my home");
    ann.press("Escape");
    ann.wait_for("hint", "Show a friend the way");
    ann.say("100%n ##mine");
    ann.wait_for("chat", "ann: 100%n ##mine");
  }

  void bob_is_refused_until_trusted() {
    WindowPlayer bob;
    register_at(server, bob, "bob", "hunter2");
    stand("bob", bob, 22);
    bob.display().xdotool("click 3");
    bob.wait_for("text", "claimed by ann");
    EXPECT_EQ(server.block({22, 4, 9}), "air");

    ann.press("p");
    ann.click("bob");
    ann.wait_for("button", "Ignore");
    ann.click("Trust on my land");
    ann.click("Befriend");
    bob.press("p");
    bob.click("Accept");
    bob.press("l");
    bob.wait_for("text", "You may build here");
    bob.press("l");
    bob.wait_for_play();
    bob.display().xdotool("click 3");
    EXPECT_TRUE(becomes({22, 4, 9}, "brick"));

    ann.click("Show them the way home");
    ann.click("Write to them");
    ann.type("welcome\n");
    bob.wait_for("chat", "ann, to you: welcome");
    ann.wait_for_play();
    EXPECT_FALSE(ann.shows("hint", ""));
  }

  void ann_quits_and_returns() {
    ann.press("Escape");
    ann.click("Quit");
    ASSERT_EQ(ann.process().wait(), 0) << ann.process().errors();
    EXPECT_THAT(read_text_file(ann.folder() / "servers.toml"), Not(HasSubstr("correct horse")));

    ann.start();
    ann.click("Join a world");
    ann.wait_for("text", "Welcome to Wold!");
    ann.click("Join");
    ann.wait_for_play();
    EXPECT_FALSE(ann.shows("hint", ""));
    ann.press("e");
    for (const char* slot : {"0: 63 brick", "8: 8 lamp", "9: 64 brick"}) ann.wait_for("slot", slot);
    ann.click("Land");
    ann.wait_for("text", "Hill %s ##1");
    EXPECT_EQ(ann.process().end_with(SIGTERM), 0) << ann.process().errors();
  }

  LiveServer server{LiveServer::plain({"monsters=false"})};
  WindowPlayer ann;
};

TEST_F(FirstVisit, RegisterDigCraftPlaceClaimChatTrustQuitAndReturn) {
  register_at(server, ann, "ann", "correct horse");
  ann.wait_for("hint", "Look about");
  ann.display().xdotool("keydown w");
  ann.wait_for("hint", "Dig");
  // By way of the menu, so that her last steps are behind her when she is moved.
  ann.display().xdotool("keyup w key Escape");
  ann.click("Back to the game");
  ann.wait_for_play();
  ASSERT_NO_FATAL_FAILURE(ann_digs_crafts_and_builds());
  ann_claims_and_chats();
  bob_is_refused_until_trusted();
  ann_quits_and_returns();
}

TEST_F(FirstVisit, ChatEditsRecallsAndCompletes) {
  register_at(server, ann, "ann", "secret");
  ann.press("t");
  ann.type("wrld");
  ann.press("Left Left Left o Return");
  ann.wait_for("chat", "ann: world");
  ann.press("t Up Home");
  ann.type("my \n");
  ann.wait_for("chat", "ann: my world");
  ann.type("/seth\t");
  ann.wait_for("say", "/sethome");
}

TEST_F(FirstVisit, ThePackEquipsDiscardsAndInCreativeModeOffersEveryBlock) {
  register_at(server, ann, "ann", "secret");
  server.ask("give ann hide_armour");
  ann.press("e");
  ann.drag("36: 1 hide_armour", "20: 0 air");
  ann.drag("2: 24 glass", "bin");
  ann.display().xdotool("keydown shift");
  ann.click("20: 1 hide_armour", "slot");
  ann.click("0: 128 brick", "slot");
  ann.display().xdotool("keyup shift");
  for (const char* slot : {"9: 128 brick", "36: 1 hide_armour", "2: 0 air"}) ann.wait_for("slot", slot);

  server.ask("creative ann on");
  ann.drag("blue_lamp", "0: 0 air");
  ann.press("e");
  stand("ann", ann, 10);
  ann.display().xdotool("click 3");
  EXPECT_TRUE(becomes({10, 4, 9}, "blue_lamp"));
}

TEST_F(FirstVisit, ATeleportIsAskedOfAFriendAndThenHasItsCooldown) {
  register_at(server, ann, "ann", "secret");
  TestPlayer bob(server.address(), "bob");
  server.ask("tp bob 100 4 100");
  bob.command("/friend ann");
  ann.wait_for("text", "bob wants to be friends");
  ann.press("p");
  ann.click("Accept");
  ann.wait_for("button", "End the friendship");
  ann.click("Ask to teleport to them");
  ASSERT_TRUE(bob.until([&] { return !bob->whereabouts().visitors.empty(); }));
  bob.command("/accept");
  ann.wait_for("text", "You can travel again in");
  EXPECT_GT(server.ask("whois ann")["x"], 90);
}

TEST_F(FirstVisit, AChangedPasswordKeepsThisLoginAndLoggingOutRevokesIt) {
  register_at(server, ann, "ann", "first");
  const auto saved = [&] { return read_text_file(ann.folder() / "servers.toml"); };
  ASSERT_TRUE(eventually([&] { return saved().find("token =") != std::string::npos; }));
  const std::string with_first_token = saved();
  ann.press("Escape");
  ann.click("Change password");
  ann.type("first\tsecond\tsecond\n");
  ann.wait_for("text", "Your password is changed");
  ASSERT_TRUE(eventually([&] { return saved() != with_first_token; }));
  const std::string with_second_token = saved();

  server.process().end_with(SIGTERM);
  ann.wait_for("sheet", "Connection lost");
  server.start();
  ann.wait_for_play();
  ann.press("Escape");
  ann.click("Log out");
  ann.wait_for("button", "Play alone");
  EXPECT_THAT(saved(), Not(HasSubstr("token =")));
  ann.process().end_with(SIGTERM);

  // A revoked token leads to the form, and a password in the environment goes before any token.
  write_private_file(ann.folder() / "servers.toml", with_second_token);
  ann.start({"--connect", server.address().text()}, "second");
  ann.wait_for_play();
  ann.process().end_with(SIGTERM);
  ann.start({"--connect", server.address().text()});
  ann.wait_for("focus", "Password");
  EXPECT_THAT(saved(), Not(HasSubstr("token =")));
}

}  // namespace
}  // namespace wold
