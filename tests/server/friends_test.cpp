// Friends, and the travel and waypoints that depend on them.
#include "server/game/friends.hpp"

#include "server/game/claiming.hpp"
#include "server/game/travel.hpp"
#include "server/game/waypoints.hpp"
#include "server/net/profile_stream.hpp"
#include "tests/server/simulation.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr int64_t kNow = 1'700'000'000'000;

class FriendsTest : public test::Simulation {
 protected:
  // The act's own sentence, or its refusal.
  template <typename Act, typename... Arguments>
  std::string said(Act act, Arguments&&... arguments) {
    try {
      return act(*game_, std::forward<Arguments>(arguments)...);
    } catch (const std::exception& refusal) {
      return refusal.what();
    }
  }

  void make_friends() {
    befriend(*game_, ann_, bob_.account);
    befriend(*game_, bob_, ann_.account);
  }

  Player& ann_ = join("Ann", {100, 4, 0});
  Player& bob_ = join("bob", {200, 4, 0});
};

TEST_F(FriendsTest, FriendshipTakesBothAndIsStoredForBoth) {
  EXPECT_THAT(said(befriend, ann_, ann_.account), HasSubstr("your own name"));
  EXPECT_THAT(said(befriend, ann_, bob_.account), HasSubstr("have asked bob"));
  EXPECT_THAT(said(befriend, ann_, bob_.account), HasSubstr("already"));
  EXPECT_TRUE(ann_.account->lists.friends.empty());
  restart();
  EXPECT_THAT(said(befriend, join("bob", {0, 4, 0}), load_account("ann")), HasSubstr("Ann is now your friend"));
  restart();
  EXPECT_THAT(load_account("ann")->lists.friends, ElementsAre("bob"));
  EXPECT_TRUE(load_account("ann")->lists.asked.empty());
  unfriend(*game_, join("Ann", {0, 4, 0}), load_account("bob"));
  restart();
  EXPECT_TRUE(load_account("bob")->lists.friends.empty());
}

TEST_F(FriendsTest, NobodyCanBeSwampedOrReachedPastAnIgnoreOrAMute) {
  make_friends();
  ignore(*game_, ann_, bob_.account);
  EXPECT_TRUE(bob_.account->lists.friends.empty());
  EXPECT_THAT(said(befriend, bob_, ann_.account), HasSubstr("takes no messages"));
  EXPECT_THAT(test::error_of([&] { whisper(*game_, bob_, ann_, "hi"); }), HasSubstr("takes no messages"));
  unignore(*game_, ann_, bob_.account);
  game_->restrictions.impose({Restriction::Kind::kMute, "bob"});
  EXPECT_THAT(test::error_of([&] { whisper(*game_, bob_, ann_, "hi"); }), HasSubstr("muted"));

  for (size_t i = 0; i < kMostFriendRequests; ++i)
    befriend(*game_, join("fan" + std::to_string(i), {0, 4, 0}), ann_.account);
  EXPECT_THAT(said(befriend, join("late", {0, 4, 0}), ann_.account), HasSubstr("too many requests"));
}

TEST_F(FriendsTest, ThePlayerListIsBoundedAndPutsFriendsFirst) {
  make_friends();
  for (int i = 0; i < 120; ++i) join("a" + std::to_string(i), {0, 4, 0});
  const msg::PlayerList list = list_players(*game_, ann_, "");
  EXPECT_EQ(list.total, 122);
  EXPECT_EQ(list.players.size(), msg::kMaxPlayersListed);
  EXPECT_EQ(list.players[0].name, "bob");
  EXPECT_NE(list.players[0].colours, list.players[1].colours);
  EXPECT_EQ(list_players(*game_, ann_, "A11").players.size(), 11);
}

TEST_F(FriendsTest, AVisitTakesAFriendsConsentInTime) {
  EXPECT_THAT(said(ask_to_visit, ann_, bob_, kNow), HasSubstr("not your friend"));
  make_friends();
  ask_to_visit(*game_, ann_, bob_, kNow);
  EXPECT_THAT(said(answer_visit, ann_, "", true, kNow), HasSubstr("No such request"));
  EXPECT_THAT(said(answer_visit, bob_, "ANN", false, kNow), HasSubstr("declined"));

  ask_to_visit(*game_, ann_, bob_, kNow);
  game_->now += ticks_in(kVisitRequestSeconds);
  expire_visits(*game_);
  EXPECT_THAT(std::get<msg::Chat>(ann_.news.back()).text, HasSubstr("not answered"));
  EXPECT_THAT(said(answer_visit, bob_, "", true, kNow), HasSubstr("No such request"));

  ask_to_visit(*game_, ann_, bob_, kNow);
  unfriend(*game_, ann_, bob_.account);
  EXPECT_THAT(said(answer_visit, bob_, "", true, kNow), HasSubstr("No such request"));
  EXPECT_EQ(ann_.body.feet, feet_in({100, 4, 0}));

  make_friends();
  ask_to_visit(*game_, ann_, bob_, kNow);
  ann_.account->record.fought_unix_ms = kNow;
  EXPECT_THAT(said(answer_visit, bob_, "", true, kNow + 9999), HasSubstr("out of a fight"));
  EXPECT_EQ(said(answer_visit, bob_, "", true, kNow + 10'000), "Ann is here.");
  EXPECT_EQ(ann_.body.feet, bob_.body.feet);
}

TEST_F(FriendsTest, TheCooldownAndAFightOutlastAVisit) {
  travel(*game_, ann_, feet_in({7, 4, 7}), kNow);
  Monster& wolf = add("wolf", {201, 4, 0});
  land_blow(wolf, bob_);
  const int64_t struck = bob_.account->record.fought_unix_ms;
  game_->players.leave(bob_);
  restart();
  const Player& ann = join("Ann", {0, 4, 0});
  EXPECT_THAT(test::error_of([&] { check_may_travel(*game_, ann, kNow + 1000); }), HasSubstr("in 59 s"));
  EXPECT_EQ(cooldown_seconds(*game_, ann, kNow + 60'000), 0);
  EXPECT_EQ(combat_seconds(join("bob", {0, 4, 0}), struck + 1000), kCombatSeconds - 1);
}

TEST_F(FriendsTest, NobodyMakesAHomeInAStrangersClaim) {
  claim(*game_, ann_, "");
  bob_.put_at(ann_.body.feet);
  EXPECT_THAT(said(set_home, bob_), HasSubstr("claimed by Ann"));
  set_trust(*game_, ann_, "bob", true);
  EXPECT_THAT(said(set_home, bob_), HasSubstr("This is your home"));
}

TEST_F(FriendsTest, WaypointsAreBoundedStoredAndSharedWithFriendsOnly) {
  set_waypoint(*game_, ann_, "Ford", {1, 2, 3});
  set_waypoint(*game_, ann_, "FORD", {4, 5, 6});
  set_waypoint(*game_, ann_, "Cave", {7, 8, 9});
  set_waypoint(*game_, bob_, "cave", {0, 0, 0});
  EXPECT_THAT(said(share_waypoint, ann_, bob_.account, "ford"), HasSubstr("not your friend"));
  make_friends();
  share_waypoint(*game_, ann_, bob_.account, "ford");
  EXPECT_THAT(said(share_waypoint, ann_, bob_.account, "cave"), HasSubstr("called cave already"));
  forget_waypoint(*game_, ann_, "ford");
  for (size_t i = 1; i < kMostWaypoints; ++i) set_waypoint(*game_, ann_, std::to_string(i), {0, 0, 0});
  EXPECT_THAT(said(set_waypoint, ann_, "more", BlockPos(0)), HasSubstr("which is the most"));
  restart();
  EXPECT_EQ(load_account("ann")->lists.waypoints.size(), kMostWaypoints);
  const WaypointRecord gift = load_account("bob")->lists.waypoints.at(1);
  EXPECT_EQ(gift.position, BlockPos(4, 5, 6));
  EXPECT_EQ(gift.giver, "Ann");
}

}  // namespace
}  // namespace wold
