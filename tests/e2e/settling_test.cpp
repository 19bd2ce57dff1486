// Items, claims, friends and travel, from the client core to the disk and back.
#include <gmock/gmock.h>

#include <csignal>

#include "tests/support/live_server.hpp"
#include "tests/support/slow_network.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::ElementsAre;
using testing::HasSubstr;
using Kind = msg::Chat::Kind;

constexpr BlockPos kTurf(2, 3, 0);

TEST(Settling, DiggingShowsItsProgressAndWhatIsCraftedSurvivesAKill) {
  LiveServer server;
  server.ask("fill 2 4 0 2 4 1 stone");
  Inventory held;
  {
    const SlowNetwork network(server.address().port, std::chrono::milliseconds(75));
    TestPlayer ann(network.address(), "ann");
    EXPECT_THAT(ann.answer_to(ann->dig({2, 4, 0})), HasSubstr("takes longer"));
    ann->hold_dig({2, 4, 0});
    ASSERT_TRUE(ann.until([&] { return ann->digging() && ann->digging()->progress > 0.05; }));
    ann->cancel_dig();
    EXPECT_FALSE(ann->digging());

    const uint32_t request = ann->craft(*recipe_for(item_named("wooden_pick")));
    EXPECT_EQ(ann->inventory().slots[ann->held_slot = 4].item, item_named("wooden_pick"));
    EXPECT_EQ(ann.answer_to(request), "");
    EXPECT_EQ(ann.dig({2, 4, 1}), "");
    EXPECT_THAT(ann.answer_to(ann->craft(*recipe_for(Block::kMasonry))), HasSubstr("need 1 × any stone"));
    EXPECT_THAT(ann.answer_to(ann->move_stack(0, kArmourSlot, 1)), HasSubstr("Only armour"));
    EXPECT_EQ(ann.answer_to(ann->move_stack(0, 30, 64)), "");
    EXPECT_EQ(ann.answer_to(ann->discard(30, 4)), "");
    server.ask("give ann iron_armour");
    ASSERT_TRUE(ann.until([&] { return ann->inventory().worn() == item_named("iron_armour"); }));
    held = ann->inventory();
    server.process().end_with(SIGKILL);
  }
  server.start();
  EXPECT_EQ(held.slots[30], (Stack{Block::kBrick, 60}));
  EXPECT_EQ(TestPlayer(server.address(), "ann")->inventory(), held);
}

TEST(Settling, CreativeModeFliesAndDigsAtOnce) {
  const LiveServer server;
  TestPlayer ann(server.address(), "ann");
  server.ask("creative ann on");
  ASSERT_TRUE(ann.until([&] { return ann->rules().creative; }));
  EXPECT_EQ(ann.answer_to(ann->conjure(0, Block::kGoldOre)), "");
  EXPECT_EQ(ann.answer_to(ann->place({2, 4, 0}, 0)), "");
  ann->hold_dig({2, 4, 0});
  EXPECT_EQ(ann.answer_to(ann->take_dug().at(0).request), "");
  EXPECT_TRUE(ann.until([&] { return server.ask("whois ann")["y"] > 8; }, {Controls::kFly | Controls::kJump}));
  server.ask("creative ann default");
  EXPECT_TRUE(ann.until([&] { return ann->inventory() == starter_kit(); }));
}

TEST(Settling, ASecondPlayerIsRefusedInAClaimUntilTrusted) {
  LiveServer server;
  {
    TestPlayer ann(server.address(), "Ann");
    EXPECT_THAT(ann.command("/claim Café \x1b[2J"), HasSubstr("are yours"));
    server.process().end_with(SIGKILL);
  }
  server.start();
  TestPlayer bob(server.address(), "bob");
  ASSERT_NE(bob->claims().at(kTurf), nullptr);
  EXPECT_EQ(bob->claims().at(kTurf)->label(), "Café \uFFFD[2J");
  const std::string foreseen = bob.dig(kTurf);
  EXPECT_THAT(foreseen, HasSubstr("claimed by Ann"));
  const uint32_t request = bob->place({2, 4, 0}, 0);
  EXPECT_EQ(bob.sees({2, 4, 0}), Block::kAir);
  EXPECT_EQ(bob.answer_to(request), foreseen);

  TestPlayer ann(server.address(), "ann");
  ann.command("/trust BOB");
  ASSERT_TRUE(bob.until([&] { return !bob->refusal_to_edit(kTurf); }));
  EXPECT_EQ(bob.dig(kTurf), "");
  EXPECT_TRUE(ann.until([&] { return ann->profile().trusted == std::vector<std::string>{"bob"}; }));

  EXPECT_THAT(server.woldctl({"transferclaims ann bob 40 0"}).errors, HasSubstr("no claim there"));
  EXPECT_EQ(server.ask("transferclaims ann bob 5 5")["changed"], 1);
  EXPECT_EQ(server.ask("listclaims")["owners"], (nlohmann::json{{"bob", 1}}));
  EXPECT_TRUE(ann.until([&] { return ann->refusal_to_edit(kTurf).has_value(); }));
  server.ask("removeclaims bob");
  EXPECT_TRUE(ann.until([&] { return ann->claims().all().empty(); }));
  EXPECT_THAT(server.woldctl({"claim"}).errors, HasSubstr("for players"));
}

TEST(Settling, ChatHasKindsAndColoursAndPrivateWordsStayPrivate) {
  LiveServer server;
  TestPlayer ann(server.address(), "ann");
  TestPlayer bob(server.address(), "bob");
  TestPlayer cyd(server.address(), "cyd");
  server.ask("op ann");
  EXPECT_NE(ann->profile().colours.tunic, bob->profile().colours.tunic);
  ann.command("/colours mint brown");
  EXPECT_TRUE(bob.until([&] {
    return std::ranges::any_of(bob->others().all(), [](const auto& entry) {
      return entry.second.name() == "ann" && entry.second.condition.colours.trim_dye().name == "brown";
    });
  }));
  ann->say("/msg BOB the key is under the mat");
  ann.update();
  ASSERT_TRUE(bob.hears("under the mat"));
  EXPECT_EQ(bob.heard.back().kind, Kind::kPrivate);
  EXPECT_EQ(bob.heard.back().colours->tunic_dye().name, "mint");
  bob->say("/reply thanks");
  bob.update();
  ASSERT_TRUE(ann.hears("thanks"));
  EXPECT_EQ(ann.heard.back().recipient, "ann");

  cyd.command("/ignore bob");
  bob->say("from bob");
  ASSERT_TRUE(bob.hears("from bob"));
  ann->say("from ann");
  ASSERT_TRUE(ann.hears("from ann") && cyd.hears("from ann"));
  EXPECT_EQ(cyd.heard.back().kind, Kind::kPublic);
  EXPECT_EQ(std::ranges::count_if(cyd.heard, [](const msg::Chat& chat) { return !chat.speaker.empty(); }), 1);
  EXPECT_THAT(bob.command("/msg cyd hello"), HasSubstr("takes no messages"));
  EXPECT_EQ(bob.heard.back().kind, Kind::kRefusal);
  EXPECT_THAT(server.ask("audit").dump() + server.process().errors(), testing::Not(HasSubstr("under the mat")));
}

TEST(Settling, CompletionAndThePlayerListFollowTheRole) {
  const LiveServer server;
  TestPlayer ann(server.address(), "ann");
  const TestPlayer bob(server.address(), "Bob");
  const auto words_for = [&](const std::string& typed) {
    ann->ask_completions(typed);
    ann.until([&] { return ann->completions().typed == typed; });
    return ann->completions().words;
  };
  EXPECT_THAT(words_for("/se"), ElementsAre("sethome"));
  EXPECT_THAT(words_for("/msg b"), ElementsAre("Bob"));
  EXPECT_EQ(ann->completions().usage, "msg NAME TEXT...");
  server.ask("op ann");
  EXPECT_THAT(words_for("/set"), ElementsAre("setblock", "sethome", "setspawn"));
  ann->ask_players();
  ASSERT_TRUE(ann.until([&] { return ann->player_list().total == 2; }));
  EXPECT_EQ(ann->player_list().players.at(0).role, "admin");
}

TEST(Settling, AFriendIsShownTheWayAndBroughtThere) {
  const LiveServer server(LiveServer::plain({"teleport_cooldown=1h"}));
  TestPlayer ann(server.address(), "ann");
  TestPlayer bob(server.address(), "bob");
  const BlockPos house(500, 4, -300);
  server.ask("tp ann 500 4 -300");
  ann.command("/sethome");
  ann.command("/friend bob");
  ASSERT_TRUE(bob.until([&] { return !bob->profile().asked_by.empty(); }));
  EXPECT_TRUE(bob->whereabouts().friends.empty());
  bob.command("/friend ann");
  ASSERT_TRUE(bob.until([&] { return !bob->whereabouts().friends.empty(); }));
  EXPECT_EQ(bob->whereabouts().friends[0].position, house);
  ann.command("/share bob home");
  EXPECT_TRUE(bob.until([&] {
    return bob->profile().waypoints == std::vector<msg::Waypoint>{{"ann's home", house, "ann"}};
  }));

  bob.command("/visit ann");
  ASSERT_TRUE(ann.until([&] { return !ann->whereabouts().visitors.empty(); }));
  EXPECT_EQ(ann.command("/accept"), "bob is here.");
  EXPECT_TRUE(bob.until([&] { return block_at(bob.feet()) == house && bob->whereabouts().cooldown_seconds > 3000; }));
  EXPECT_THAT(bob.command("/spawn"), HasSubstr("next teleport is in"));
  EXPECT_EQ(ann.command("/spawn"), "You are at the spawn point.");
  EXPECT_TRUE(bob.until([&] { return bob->whereabouts().friends.at(0).position == BlockPos(0, 4, 0); }));
}

TEST(Settling, HomeIsReachedByTeleportAndByDeathButNotOutOfAFight) {
  const LiveServer server(LiveServer::plain({"teleport_cooldown=none", "monsters=false"}));
  TestPlayer ann(server.address(), "ann");
  const auto comes_home = [&] {
    return ann.until([&] { return block_at(ann.feet()) == BlockPos(300, 4, 0) && !ann->dead(); });
  };
  server.ask("tp ann 300 4 0");
  ann.command("/sethome");
  ann.command("/tospawn");
  EXPECT_EQ(ann.command("/home"), "You are home.");
  EXPECT_TRUE(comes_home());

  server.ask("tp ann 100 4 0");
  server.ask("spawn troll 101 4 0 8");
  ASSERT_TRUE(ann.until([&] { return ann->dead(); }));
  ann->respawn();
  EXPECT_TRUE(comes_home());
  EXPECT_THAT(ann.command("/tospawn"), HasSubstr("out of a fight"));
}

}  // namespace
}  // namespace wold
