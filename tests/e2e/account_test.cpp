// Getting in: the probe, registering, saved logins and passwords.
#include <gmock/gmock.h>

#include <csignal>

#include "client/core/server_probe.hpp"
#include "server/store/sqlite.hpp"
#include "shared/base/error.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::HasSubstr;
using Intent = msg::Login::Intent;
using Reason = msg::Goodbye::Reason;

ServerProbe::Result probe(const Address& address, bool trusts = true) {
  Hub hub;
  ServerProbe asking(hub, address, [trusts](const std::string& /*fingerprint*/) {
    if (!trusts) throw Error("It has changed.");
  });
  eventually([&] { return asking.poll().has_value(); });
  return asking.poll().value();
}

std::string token_of(TestPlayer& player) {
  std::optional<std::string> token;
  player.until([&] { return (token = player->take_token()).has_value(); });
  return token.value_or("");
}

std::string new_token(const LiveServer& server, const std::string& password = "secret") {
  TestPlayer ann(server.address(), msg::Login{.name = "ann", .password = password, .wants_token = true});
  return token_of(ann);
}

bool opens(const LiveServer& server, const std::string& token) {
  TestPlayer ann(server.address(), msg::Login{.name = "ANN", .token = token});
  if (ann->playing()) return true;
  EXPECT_EQ(ann.ending().reason, Reason::kTokenRefused);
  return false;
}

TEST(Probe, ReadsTheGreetingWithoutJoiningAndRespectsThePin) {
  LiveServer server(LiveServer::plain({"motd=Mind the wolves"}));
  const TestPlayer ann(server.address(), "ann");
  const ServerProbe::Result result = probe(server.address());
  EXPECT_EQ(result.greeting->motd, "Mind the wolves");
  EXPECT_EQ(result.greeting->players, 1);
  EXPECT_TRUE(result.greeting->registration_open);
  EXPECT_GT(result.ping_seconds, 0);
  EXPECT_EQ(result.fingerprint, server.ask("status")["fingerprint"].get<std::string>());
  server.ask("registration closed");
  EXPECT_FALSE(probe(server.address()).greeting->registration_open);

  const ServerProbe::Result refused = probe(server.address(), false);
  EXPECT_FALSE(refused.greeting);
  EXPECT_EQ(refused.failure.text, "It has changed.");
  EXPECT_FALSE(deserves_reconnect(refused.failure));
  server.process().end_with(SIGKILL);
  EXPECT_TRUE(deserves_reconnect(probe(server.address()).failure));
}

TEST(Reconnect, IsNeverForAnEndingThatSomebodyMeant) {
  using enum Reason;
  for (const Reason reason :
       {kKicked, kBarred, kReplaced, kLoginRefused, kTokenRefused, kLoggedOut, kVersion, kOther}) {
    EXPECT_FALSE(deserves_reconnect({reason}));
  }
  for (const Reason reason : {kLost, kTimedOut, kStopping, kBusy}) EXPECT_TRUE(deserves_reconnect({reason}));
}

TEST(Account, ATypoMakesNoAccountAndRegisteringOpensNone) {
  const LiveServer server;
  const auto join = [&](const char* name, Intent intent) {
    TestPlayer player(server.address(), msg::Login{.name = name, .password = "secret", .intent = intent});
    return player->playing() ? "" : player.ending().text;
  };
  EXPECT_EQ(join("ann", Intent::kRegister), "");
  EXPECT_THAT(join("Ann", Intent::kRegister), HasSubstr("ann is taken"));
  EXPECT_THAT(join("anm", Intent::kLogIn), HasSubstr("Nobody here is called anm"));
  EXPECT_EQ(TestPlayer(server.address(), msg::Login{.name = "anm", .token = "x"}).ending().reason,
            Reason::kTokenRefused);
  EXPECT_EQ(join("ann", Intent::kLogIn), "");
  EXPECT_THAT(server.woldctl({"whois anm"}).errors, HasSubstr("Nobody is called"));
}

TEST(Account, ATokenSurvivesAKillAndIsRevokedInEachWay) {
  LiveServer server;
  const std::string first = new_token(server);
  const std::string second = new_token(server);
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_EQ(
      sql::Database(server.world() / "world.sqlite").integer("SELECT count(*) FROM tokens WHERE length(hash) = 32"), 2);
  {
    TestPlayer ann(server.address(), msg::Login{.name = "ann", .token = first});
    ann->log_out();
    EXPECT_EQ(ann.ending().reason, Reason::kLoggedOut);
  }
  EXPECT_FALSE(opens(server, first));
  {
    TestPlayer ann(server.address(), msg::Login{.name = "ann", .token = second});
    ASSERT_TRUE(ann->playing());
    EXPECT_EQ(server.ask("revoke ann")["revoked"], 1);
    EXPECT_EQ(ann.ending().reason, Reason::kTokenRefused);
  }
  EXPECT_FALSE(opens(server, second));

  const std::string third = new_token(server);
  EXPECT_THAT(TestPlayer(server.address(), "ann").command("/logout"), HasSubstr("1 saved login."));
  EXPECT_FALSE(opens(server, third));

  const std::string fourth = new_token(server);
  server.ask("ban ann");
  EXPECT_EQ(TestPlayer(server.address(), msg::Login{.name = "ann", .token = fourth}).ending().reason, Reason::kBarred);
  server.ask("unban ann");
  EXPECT_TRUE(opens(server, fourth));
  server.ask("password ann other");
  EXPECT_FALSE(opens(server, fourth));
}

TEST(Account, ChangingThePasswordTakesTheOldOneAndRenewsTheToken) {
  LiveServer server;
  const std::string old_token = new_token(server);
  TestPlayer ann(server.address(), msg::Login{.name = "ann", .token = old_token});
  EXPECT_THAT(ann.answer_to(ann->change_password("guess", "new")), HasSubstr("old password is wrong"));
  EXPECT_THAT(ann.answer_to(ann->change_password("secret", std::string(9000, 'x'))), HasSubstr("1 to 256 bytes"));
  EXPECT_EQ(ann.answer_to(ann->change_password("secret", "two wörds")), "");
  const std::string renewed = token_of(ann);
  server.process().end_with(SIGKILL);
  server.start();
  EXPECT_FALSE(opens(server, old_token));
  EXPECT_TRUE(opens(server, renewed));
  EXPECT_THAT(TestPlayer(server.address(), "ann").ending().text, HasSubstr("Wrong password"));
  EXPECT_TRUE(TestPlayer(server.address(), "ann", "two wörds")->playing());
}

TEST(Account, GuessingIsCutOffWhileATokenStillWorks) {
  const LiveServer server;
  const std::string token = new_token(server);
  std::string refusal;
  int guesses = 0;
  for (; guesses < 30 && !refusal.starts_with("There have been too many"); ++guesses) {
    refusal = TestPlayer(server.address(), "ann", "guess").ending().text;
  }
  EXPECT_THAT(guesses, testing::AllOf(testing::Ge(11), testing::Lt(30)));
  EXPECT_TRUE(opens(server, token));
}

}  // namespace
}  // namespace wold
