#include <fstream>

#include "shared/base/files.hpp"
#include "shared/base/text.hpp"
#include "tests/e2e/failure.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using Reason = msg::Goodbye::Reason;
using testing::HasSubstr;
using testing::Not;

std::string refusal_of(const LiveServer& server, const std::string& name, const std::string& password = "secret") {
  TestPlayer player(server.address(), name, password);
  return player->playing() ? "" : player.ending().text;
}

// The first line that a command gets in chat.
std::string answer(TestPlayer& player, const std::string& command) {
  player.heard.clear();
  player->say("/" + command);
  player.until([&] { return !player.heard.empty(); });
  return player.heard.empty() ? "no answer" : player.heard[0].text;
}

struct Trial {
  const char* command;
  int least_role;
  const char* says;
};

// In an order in which each can succeed.
constexpr auto kTrials = std::to_array<Trial>({
    {"help players", 0, "Lists who is in"},
    {"players", 0, "user"},
    {"status", 1, "players"},
    {"say hello", 1, "Said"},
    {"jobs", 1, "No job"},
    {"cancel 99", 1, "No job 99"},
    {"reload", 2, "Reloaded"},
    {"stop cancel", 2, "No countdown"},
    {"register cyd pw", 2, "Registered cyd"},
    {"whois cyd", 1, "cyd: player"},
    {"password cyd other", 2, "new password"},
    {"role cyd moderator", 2, "a moderator"},
    {"op cyd", 2, "an admin"},
    {"deop cyd", 2, "ordinary"},
    {"give cyd club", 2, "Gave cyd 1 club"},
    {"tp cyd 0 9 0", 2, "Moved cyd"},
    {"kick cyd", 1, "not in the world"},
    {"ban cyd", 1, "Banned cyd until further notice."},
    {"mute cyd 5m", 1, "Muted cyd for"},
    {"bans", 1, "cyd is banned"},
    {"unban cyd", 1, "no longer banned"},
    {"unmute cyd", 1, "no longer muted"},
    {"allowlist add cyd", 2, "1 name"},
    {"registration open", 2, "is open"},
    {"audit 5", 2, "registration open"},
    {"setblock 9 9 9 brick", 2, "Changed 1 block"},
    {"getblock 9 9 9", 1, "brick"},
    {"fill 20 9 9 21 9 9 glass", 2, "Changed 2 blocks"},
    {"pregen 0 0 0 40 0 0", 2, "2 chunks"},
    {"setspawn 0 4 0", 2, "spawn point is at"},
    {"time 13:00", 2, "It is 13:00"},
    {"inspect 9 9 9", 1, "air to brick"},
    {"rollback user25 1h", 1, "Changed 1 block"},
    {"undo", 1, "changed 1 block"},
    {"spawn deer 60 4 0", 2, "Spawned 1 deer"},
    {"monsters deer", 1, "deer of level 1"},
    {"despawn deer", 2, "Removed 1 monster"},
    {"backup copy.sqlite", 2, "backups/copy.sqlite"},
    {"check copy.sqlite", 2, "chunks are sound"},
    {"map here.png 0 0 8", 2, "maps/here.png"},
    {"road 200 4 0 220 6 0", 2, "for the road"},
    {"revoke cyd", 2, "Ended 0 saved logins of cyd"},
    {"creative cyd on", 2, "cyd is in creative mode"},
    {"msg cyd hello", 0, "'cyd' is not in the world"},
    {"reply hello", 0, "Nobody has written"},
    {"friend cyd", 0, "You have asked cyd"},
    {"unfriend cyd", 0, "cyd is not your friend"},
    {"friends", 0, "no friends here yet"},
    {"ignore cyd", 0, "no longer hear cyd"},
    {"unignore cyd", 0, "not ignoring cyd"},
    {"colours Teal white", 0, "teal, with white trim"},
    {"logout", 0, "Ended 0 saved logins"},
    {"claim Mine", 0, "are yours"},
    {"unclaim", 0, "not yours"},
    {"claims", 0, "has 0 of 9 claims"},
    {"trust cyd", 0, "cyd can now build"},
    {"untrust cyd", 0, "cyd is not trusted"},
    {"listclaims", 1, ": 1 claim"},
    {"transferclaims user52 cyd", 2, "Gave 1 claim of user52 to cyd"},
    {"removeclaims cyd 31 31", 2, "Removed 1 claim of cyd"},
    {"sethome", 0, "This is your home"},
    {"home", 0, "no home yet"},
    {"tospawn", 0, "at the spawn point"},
    {"visit cyd", 0, "not in the world"},
    {"accept", 0, "No such request"},
    {"decline cyd", 0, "No such request"},
    {"waypoint Old mill", 0, "Old mill is on your map, at 0 4 0"},
    {"waypointat 5 6 -7 Ford", 0, "at 5 6 -7"},
    {"forget Ford", 0, "no waypoint called 'Ford'"},
    {"share cyd home", 0, "cyd is not your friend"},
    {"waypoints", 0, "no waypoints"},
    {"repair copy.sqlite", 2, "Repaired 0 chunks"},
});

TEST(Roles, EveryCommandWorksInChatForItsRoleAndIsRefusedBelowIt) {
  const LiveServer server(LiveServer::plain({"monsters=false"}));
  std::set<std::string> untried = server.ask("help").at("commands");
  const std::array<std::string, 3> roles{"player", "moderator", "admin"};
  for (size_t i = 0; i < kTrials.size(); ++i) {
    const auto [command, least_role, says] = kTrials[i];
    untried.erase(std::string(split_words(command)[0]));
    // A new connection each time stays under the chat's rate limit.
    const std::string name = "user" + std::to_string(i);
    TestPlayer user(server.address(), name);
    if (least_role > 0) {
      server.ask("role " + name + " " + roles.at(least_role - 1));
      user->say(std::string("/") + command);
      EXPECT_TRUE(user.hears("is for " + roles.at(least_role) + "s")) << command;
    }
    server.ask("role " + name + " " + roles.at(least_role));
    user->say(std::string("/") + command);
    ASSERT_TRUE(user.hears(says)) << command << ": " << user.heard.back().text;
  }
  EXPECT_THAT(untried, testing::IsEmpty());
}

TEST(Roles, AModeratorCannotTouchOtherStaffAndChatNamesNoPaths) {
  const LiveServer server;
  TestPlayer ann(server.address(), "ann");
  TestPlayer mod(server.address(), "mod");
  server.ask("op ann");
  server.ask("role mod moderator");
  mod.hears("Welcome");
  for (const char* command : {"kick ann", "ban ann", "mute ann", "ban 127.0.0.0/8"}) {
    EXPECT_THAT(answer(mod, command), HasSubstr("only an admin")) << command;
  }
  ann.hears("mod joined");
  EXPECT_THAT(answer(ann, "backup ../elsewhere"), HasSubstr("plain name"));
  EXPECT_THAT(answer(ann, "map world.sqlite 0 0 5"), HasSubstr("ends in .png"));
}

TEST(Bans, TurnOutAndKeepOutWithTheirReasonAcrossARestart) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  server.ask("ban ANN 2h dug up '; DROP TABLE accounts; --");
  EXPECT_EQ(ann.ending().reason, Reason::kBarred);
  server.ask("stop");
  server.start();
  EXPECT_THAT(refusal_of(server, "Ann"), testing::ContainsRegex("banned for (2h|1h59m): dug up '; DROP"));
  EXPECT_EQ(server.ask("whois ann").at("banned"), true);
  server.ask("unban ann");
  EXPECT_EQ(refusal_of(server, "ann"), "");

  server.ask("ban " + server.ask("whois ann").at("address").get<std::string>() + " forever floods");
  EXPECT_EQ(refusal_of(server, "bob"), "Your address is banned until further notice: floods");
  server.ask("unban ::ffff:127.0.0.1");
  server.ask("ban ann 1s");
  EXPECT_TRUE(eventually([&] { return refusal_of(server, "ann").empty(); }));
  expect_failure(server.woldctl({"ban", "ann", "10x"}), "not a duration");
  expect_failure(server.woldctl({"ban", "ann", "griefing", "7d"}), "ann 7d griefing");
  expect_failure(server.woldctl({"backup", "~nobody/x"}), "home folder");
}

TEST(Bans, AMutedPlayerIsNotHeard) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  server.ask("mute ann shouting");
  ASSERT_TRUE(ann.hears("You are muted until further notice: shouting"));
  server.ask("role ann moderator");
  EXPECT_THAT(answer(ann, "say first"), HasSubstr("You are muted"));
  ann.heard.clear();
  ann->say("first");
  ASSERT_TRUE(ann.hears("You are muted"));
  server.ask("unmute ann");
  ann->say("second");
  ASSERT_TRUE(ann.hears("second"));
  EXPECT_THAT(server.process().errors(), Not(HasSubstr("<ann> first")));
}

TEST(Admission, FollowsRegistrationTheAllowListAndANewPassword) {
  LiveServer server;
  EXPECT_EQ(refusal_of(server, "old"), "");
  server.ask("registration closed");
  server.ask("allowlist add Guest");
  server.ask("register made secret");
  server.ask("stop");
  server.start();
  EXPECT_THAT(refusal_of(server, "new"), HasSubstr("no new names"));
  for (const char* name : {"old", "guest", "made"}) EXPECT_EQ(refusal_of(server, name), "");

  TestPlayer old(server.address(), "old");
  TestPlayer guest(server.address(), "guest");
  server.ask("op made");
  server.ask("allowlist on");
  EXPECT_THAT(old.ending().text, HasSubstr("names on its list"));
  EXPECT_EQ(refusal_of(server, "made"), "");

  server.ask("password guest hunter2");
  EXPECT_THAT(guest.ending().text, HasSubstr("was reset"));
  EXPECT_THAT(refusal_of(server, "guest"), HasSubstr("Wrong password"));
  EXPECT_EQ(refusal_of(server, "guest", "hunter2"), "");
  server.woldctl({"password", "hunter2"});
  const std::string audit = server.woldctl({"audit"}).output;
  EXPECT_THAT(audit, HasSubstr("console: registration closed"));
  EXPECT_THAT(audit, HasSubstr("password guest ***"));
  EXPECT_THAT(audit + server.process().errors(), Not(HasSubstr("hunter2")));
}

TEST(Reload, AppliesANewFileAndKeepsTheOldSettingsAfterAMistake) {
  const LiveServer server;
  EXPECT_THAT(read_text_file(server.world() / "server.toml"), HasSubstr("#max_players = 2000"));
  std::ofstream(server.world() / "server.toml") << "motd = \"Hello again\"\nmetrics_port = 9\nspawn_radius = 99\n";
  std::ofstream(server.world() / "monsters.toml") << "[imp]\n";
  const nlohmann::json reloaded = server.ask("reload");
  EXPECT_EQ(reloaded.at("changed"), nlohmann::json({"motd"}));
  EXPECT_EQ(reloaded.at("needs_restart"), nlohmann::json({"metrics_port"}));
  EXPECT_EQ(server.ask("spawn imp 90 4 0").at("spawned"), 1);

  std::ofstream(server.world() / "server.toml") << "motd = \"Never seen\"\nmax_playrs = 1\n";
  expect_failure(server.woldctl({"reload"}),
                 "server.toml:2: unknown setting 'max_playrs'. Did you mean 'max_players'?");
  EXPECT_TRUE(TestPlayer(server.address(), "ann").hears("Hello again"));
}

TEST(Stop, CountsDownAndCanBeCalledOff) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  expect_failure(server.woldctl({"stop", "cancle"}), "not a duration");
  server.ask("stop 1h");
  EXPECT_TRUE(ann.hears("The server stops in 1h."));
  server.ask("stop cancel");
  EXPECT_TRUE(ann.hears("will not stop"));
  server.ask("stop 2 new disk");
  EXPECT_TRUE(ann.hears("s: new disk"));
  EXPECT_EQ(ann.ending().text, "The server was stopped: new disk");
  EXPECT_EQ(server.process().wait(), 0);
}

}  // namespace
}  // namespace wold
