#include "server/game/tokens.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

using TokensTest = test::Simulation;
using namespace std::chrono_literals;

constexpr int64_t kDay = 86'400'000;

TEST_F(TokensTest, OneRunsOutUnlessItIsUsedAndIsGoodForItsAccountAlone) {
  const std::string token = issue_token(*game_, join("ann", {0, 4, 0}).account, 0);
  restart();
  const AccountHold ann = load_account("ann");
  EXPECT_FALSE(redeem_token(*game_, join("bob", {0, 4, 0}).account, token, 0));
  EXPECT_FALSE(redeem_token(*game_, ann, ann->lists.tokens.at(0).hash, 0)) << "what is stored opens nothing";
  EXPECT_TRUE(redeem_token(*game_, ann, token, 29 * kDay));
  EXPECT_TRUE(redeem_token(*game_, ann, token, 58 * kDay));
  EXPECT_FALSE(redeem_token(*game_, ann, token, 88 * kDay));

  game_->settings.login_kept = 0;
  EXPECT_FALSE(redeem_token(*game_, ann, token, 58 * kDay));
  EXPECT_EQ(issue_token(*game_, ann, 0), "");
}

TEST_F(TokensTest, PastTheLimitTheOneUnusedForLongestGoes) {
  const AccountHold ann = join("ann", {0, 4, 0}).account;
  std::vector<std::string> tokens(kMostTokens);
  for (size_t i = 0; i < kMostTokens; ++i) tokens[i] = issue_token(*game_, ann, i);
  redeem_token(*game_, ann, tokens[0], 100);
  issue_token(*game_, ann, 101);
  for (size_t i = 0; i < kMostTokens; ++i) EXPECT_EQ(redeem_token(*game_, ann, tokens[i], 102), i != 1) << i;
}

TEST(LoginLimits, AreLimitedByAccountAndAddressWithoutLockingTheOwnerOut) {
  LoginLimits attempts;
  Instant now = Instant() + 1h;
  const auto allowed = [&](const std::string& name, const std::string& host, bool right = false) {
    const auto attempt = LoginLimits::attempt_on({.name = name, .last_address = "192.0.2.1"}, host, {});
    int count = 0;
    for (; count < 100 && !attempts.begin(attempt, now); ++count) {
      if (right) attempts.forgive(attempt);
    }
    return count;
  };
  EXPECT_EQ(allowed("ann", "192.0.2.66"), 10);
  EXPECT_EQ(allowed("ann", "192.0.2.67"), 0);
  EXPECT_EQ(allowed("ann", "192.0.2.1", true), 100);
  EXPECT_EQ(allowed("bob", "192.0.2.66"), 10);
  EXPECT_EQ(allowed("cyd", "192.0.2.66"), 0);
  for (const char* name : {"cyd", "dan", "eve"}) EXPECT_EQ(allowed(name, "127.0.0.1"), 10);
  now += LoginLimits::kPause;
  attempts.forget_old(now);
  EXPECT_EQ(allowed("ann", "192.0.2.66"), 1);
}

}  // namespace
}  // namespace wold
