// The screens around the game, in a real window: hosting, settings and lost connections.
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

std::vector<std::string> as_ann_on(const LiveServer& server) {
  return {"--connect", server.address().text(), "--name", "ann"};
}

TEST(Menus, HostingStartsTheOwnWorldLetsAFriendInAndStopsItCleanly) {
  const LiveServer other;
  WindowPlayer ann;
  const std::filesystem::path world = ann.folder() / "world";
  make_folder(world);
  write_private_file(world / "server.toml", "generator = 'flat'\npassword_cost = 'minimal'\n");
  const auto host_on = [&](const std::string& address) {
    ann.click("Listen on", "field");
    ann.press("ctrl+a");
    ann.type(address + "\n");
  };
  ann.start({"--name", "ann"});
  ann.click("Host for friends");
  host_on(other.address().text());
  ann.wait_for("text", fmt::format("Port {} is taken", other.address().port));
  host_on("127.0.0.1:0");
  ann.wait_for("sheet", "Tell your friends");

  const auto ask = [&](const char* command) {
    return run({{program("woldctl"), "--world", world, "--json", command}});
  };
  const auto status = nlohmann::json::parse(ask("status").output);
  EXPECT_EQ(nlohmann::json::parse(ask("players").output)["players"][0]["admin"], true);
  TestPlayer bob(Address::parse(status["address"].get<std::string>()), "bob");
  // The clipboard is read back by pasting it.
  ann.click("Copy the invitation");
  ann.click("Done");
  ann.wait_for_play();
  ann.press("t ctrl+v Return");
  EXPECT_TRUE(bob.hears(status["address"].get<std::string>() + "#" + status["fingerprint"].get<std::string>()));

  ann.press("Escape");
  ann.click("Leave this world");
  EXPECT_EQ(bob.ending().reason, msg::Goodbye::Reason::kStopping);
  ann.wait_for("button", "Play alone");
  EXPECT_THAT(read_text_file(ann.folder() / "server.log"), HasSubstr("The world is saved."));
  ann.click("Play alone");
  ann.wait_for_play();
  ann.process().end_with(SIGKILL);
  EXPECT_TRUE(eventually([&] { return ask("status").status != 0; })) << "the server does not outlive the game";
}

TEST(Menus, AReboundKeyWorksAtOnceAndIsSavedButAFlagIsNot) {
  const LiveServer server;
  WindowPlayer ann;
  std::vector<std::string> flags = as_ann_on(server);
  flags.insert(flags.end(), {"--brightness", "2"});
  ann.start(flags, "secret");
  ann.wait_for_play();
  ann.press("Escape");
  ann.click("Settings");
  ann.click("Keys");
  ann.click("W");
  ann.press("s");
  ann.wait_for("text", "S is shared by Forward and Back.");
  ann.click("S");
  ann.press("Up Escape Escape");
  ann.wait_for_play();
  ann.display().xdotool("keydown Up");
  EXPECT_TRUE(eventually([&] { return server.ask("players")["players"][0]["z"] < -1; }));
  EXPECT_EQ(ann.process().end_with(SIGTERM), 0) << ann.process().errors();

  const std::string saved = read_text_file(ann.folder() / "settings.toml");
  EXPECT_THAT(saved, HasSubstr("forward = \"Up\""));
  EXPECT_THAT(saved, HasSubstr("brightness = 1 "));
}

TEST(Menus, KeysGoByPositionAndTheirLabelsAndTextByLayout) {
  const LiveServer server;
  for (const auto& [layout, keys, typed] : {std::tuple("fr", "Z Q S D", "zq"), std::tuple("ru", "Ц Ф Ы В", "цф")}) {
    WindowPlayer player;
    ASSERT_EQ(run({{"setxkbmap", "-display", player.display().name(), layout}}).status, 0);
    player.start({"--connect", server.address().text(), "--name", layout}, "secret");
    player.wait_for("hint", keys);
    // X's codes for the places of a US keyboard's T, W and A.
    player.press("28 25 38 Return");
    player.wait_for("chat", fmt::format("{}: {}", layout, typed));
    player.display().xdotool("keydown 25");
    EXPECT_TRUE(eventually([&, name = layout] { return server.ask(fmt::format("whois {}", name))["z"] < -1; }));
  }
}

TEST(Menus, ABrokenSettingsFileIsShownAndKept) {
  WindowPlayer ann;
  const std::string text = "frame_cap = 10\nvolume = 11\n";
  write_private_file(ann.folder() / "settings.toml", text);
  ann.start();
  ann.wait_for("text", "settings.toml:2: volume: It takes a number from 0 to 1");
  ann.click("Settings");
  ann.click("Low");
  ann.click("Done");
  ann.click("Quit");
  EXPECT_EQ(ann.process().wait(), 0);
  EXPECT_EQ(read_text_file(ann.folder() / "settings.toml"), text);
}

TEST(Menus, ALostConnectionComesBackByItselfButNotAfterAKickOrASecondLogin) {
  LiveServer server;
  WindowPlayer ann;
  ann.start(as_ann_on(server), "secret");
  ann.wait_for_play();
  server.process().end_with(SIGKILL);
  ann.wait_for("text", "was lost");
  server.start();
  ann.wait_for_play();

  server.ask("kick ann for the test");
  ann.wait_for("text", "for the test");
  ann.wait_for("button", "Play alone");
  ann.process().end_with(SIGTERM);

  ann.start(as_ann_on(server), "secret");
  ann.wait_for_play();
  const TestPlayer elsewhere(server.address(), "ann");
  ann.wait_for("button", "Play alone");
}

}  // namespace
}  // namespace wold
