#include "server/game/claiming.hpp"
#include "server/net/profile_stream.hpp"
#include "shared/content/water.hpp"
#include "tests/server/simulation.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

using test::error_of;
using testing::HasSubstr;

// Ann's claim is from x = 64 to 95 and z = 0 to 31.
constexpr BlockPos kInside(66, 4, 10);

class ClaimsTest : public test::Simulation {
 protected:
  ClaimsTest() { load_around({48, 4, 10}, 60); }

  std::string place(Player& player, BlockPos at) {
    player.inventory().slots[0] = {Block::kBrick, 1};
    return apply(*game_, player, msg::Place{0, at, 0, Block::kBrick}).value_or("");
  }

  std::string claim_at(Player& player, BlockPos at, const std::string& title = "") {
    player.put_at(feet_in(at));
    return error_of([&] { claim(*game_, player, title); });
  }

  Block after_flowing(BlockPos at) {
    for (int i = 0; i < 1000 && game_->water.unsettled() > 0; ++i) {
      game_->water.tick();
      game_->water.notice(game_->world.publish_changes());
      settle([this] { return game_->world.loads_waiting() == 0; });
    }
    return BlockReader(game_->world).get(at);
  }
};

TEST_F(ClaimsTest, KeepOutAllButTheTrustedAtEveryHeightAcrossARestart) {
  Player* ann = &join("Ann", kInside);
  ASSERT_EQ(claim_at(*ann, kInside, "Mill"), "");
  set_trust(*game_, *ann, "cyd", true);
  restart();
  load_around(kInside, 8);
  ann = &join("Ann", kInside);
  Player& bob = join("bob", {63, 4, 12});
  bob.account->record.role = Role::kAdmin;
  EXPECT_THAT(place(bob, {64, 4, 12}), HasSubstr("claimed by Ann"));
  EXPECT_THAT(apply(*game_, bob, msg::Dig{0, {64, 3, 12}}).value(), HasSubstr("claimed by Ann"));
  for (const int y : {-kWorldHeight, kWorldHeight}) EXPECT_TRUE(bar_to_editing(*game_, bob, {95, y, 31}));
  EXPECT_EQ(place(bob, {63, 4, 14}), "");
  EXPECT_THAT(claim_at(bob, kInside), HasSubstr("claimed by Ann"));
  EXPECT_THAT(error_of([&] { unclaim(*game_, bob, kInside); }), HasSubstr("not yours"));

  Player& cyd = join("cyd", {63, 4, 12});
  EXPECT_EQ(place(cyd, {64, 4, 12}), "");
  set_trust(*game_, *ann, "cyd", false);
  EXPECT_THAT(place(cyd, {64, 4, 13}), HasSubstr("claimed by Ann"));
  unclaim(*game_, *ann, kInside);
  EXPECT_EQ(place(cyd, {64, 4, 13}), "");
}

TEST_F(ClaimsTest, HaveAQuotaShortTitlesAndNoPartOfTheSpawnArea) {
  game_->settings.claim_quota = 2;
  Player& ann = join("ann", {20, 4, 3});
  EXPECT_THAT(claim_at(ann, {20, 4, 3}), HasSubstr("Go at least 12 blocks east"));
  EXPECT_EQ(place(ann, {22, 4, 3}), "");
  EXPECT_THAT(std::get<msg::Chat>(ann.news.at(0)).text, HasSubstr("cannot be claimed"));
  EXPECT_THAT(claim_at(ann, kInside, std::string(33, 'x')), HasSubstr("at most 32"));
  EXPECT_EQ(claim_at(ann, kInside, "Mill {} %s"), "");
  EXPECT_EQ(claim_at(ann, {32, 4, 3}), "");
  EXPECT_EQ(game_->claims.at({1, 5, 0})->title, "Mill {} %s");
  EXPECT_THAT(claim_at(ann, {200, 4, 3}), HasSubstr("all 2 of your claims"));
  EXPECT_EQ(claim_at(ann, kInside, "Farm"), "");
  EXPECT_EQ(game_->claims.at(chunk_of(kInside))->title, "Farm");
}

TEST_F(ClaimsTest, StopWaterFromOutsideUnlessTheOwnerIsTheSame) {
  Player& ann = join("ann", kInside);
  claim_at(ann, kInside);
  fill({62, 4, 10}, {62, 4, 10}, Block::kWater);
  EXPECT_TRUE(is_water(after_flowing({63, 4, 10})));
  EXPECT_EQ(after_flowing({64, 4, 10}), Block::kAir);
  claim_at(ann, {40, 4, 10});
  EXPECT_TRUE(is_water(after_flowing({64, 4, 10})));
  set_claim(*game_, {{1, 0, 0}, "bob"});
  EXPECT_EQ(after_flowing({64, 4, 10}), Block::kAir);

  fill({94, 4, 10}, {94, 4, 10}, Block::kWater);
  EXPECT_TRUE(is_water(after_flowing({96, 4, 10}))) << "it may leave";
  fill({18, 4, 0}, {18, 4, 0}, Block::kWater);
  EXPECT_TRUE(is_water(after_flowing({16, 4, 0})));
  EXPECT_EQ(after_flowing({15, 4, 0}), Block::kAir) << "in the spawn area";
}

TEST_F(ClaimsTest, ALakeDoesNotFillACellarOverTheBorder) {
  claim_at(join("ann", kInside), kInside);
  fill({48, 1, 4}, {59, 3, 15}, Block::kWater);
  fill({62, 2, 10}, {70, 2, 10}, Block::kAir);
  fill({60, 2, 10}, {61, 2, 10}, Block::kAir);
  EXPECT_EQ(after_flowing({63, 2, 10}), Block::kWater);
  EXPECT_EQ(after_flowing({64, 2, 10}), Block::kAir);
}

TEST_F(ClaimsTest, AClientIsToldOfNearOnesAndItsOwnOnlyWhenTheyChange) {
  Player& ann = join("ann", {0, 4, 0});
  ProfileStream stream;
  const auto news = [&] {
    msg::Claims told;
    for (int i = 0; i < 4; ++i, ++game_->now) {
      for (const msg::FromServer& message : stream.advance(*game_, ann)) {
        if (const auto* claims = std::get_if<msg::Claims>(&message)) told = *claims;
      }
    }
    return told;
  };
  set_claim(*game_, {{16, 0, -16}, "bob"});
  set_claim(*game_, {{17, 0, 0}, "bob"});
  set_claim(*game_, {{900, 0, 0}, "ann", "Far"});
  EXPECT_EQ(news().changed, (std::vector<msg::Claim>{{{16, 0, -16}, "bob"}, {{900, 0, 0}, "ann", "Far", true}}));
  EXPECT_TRUE(news().changed.empty());
  game_->claims.set(TrustRecord{"bob", "ann"});
  EXPECT_EQ(news().changed, (std::vector<msg::Claim>{{{16, 0, -16}, "bob", "", true}}));
  ann.put_at(feet_in({32, 4, 32}));
  const msg::Claims moved = news();
  EXPECT_EQ(moved.changed.at(0).stack, (ChunkPos{17, 0, 0}));
  EXPECT_EQ(moved.gone, (std::vector<ChunkPos>{{16, 0, -16}}));
}

}  // namespace
}  // namespace wold
