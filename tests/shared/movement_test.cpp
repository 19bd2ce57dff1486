#include "shared/physics/movement.hpp"

#include "shared/physics/reach.hpp"
#include "tests/support/property.hpp"

namespace wold {
namespace {

using namespace test;
using Key = Controls::Key;

const Look kEast = Look::from_degrees(90, 0);
const Look kWest = Look::from_degrees(270, 0);

Body after(const TestLand& land, Body body, int steps, Controls controls, bool may_fly = false) {
  for (int i = 0; i < steps; ++i) body = step(land, body, controls, may_fly);
  return body;
}

TEST(Movement, WalksAndRunsAtTheSameSpeedEverywhere) {
  for (const BlockPos place : kPlaces) {
    TestLand land;
    land.raise(place, 20, level);
    for (const auto& [keys, speed] : {std::pair{0U, kWalkSpeed}, {Key::kRun, kRunSpeed}}) {
      const Body moving = after(land, {feet_in(place)}, 20, {Key::kForward | keys});
      const Body later = after(land, moving, 20, {Key::kForward | keys});
      EXPECT_NEAR(moving.feet.z - later.feet.z, speed, 1e-4);
      EXPECT_EQ(later.feet.y, place.y);
    }
  }
}

TEST(Movement, WalksUpAndDownNaturalStepsWithoutLeavingTheGround) {
  for (const BlockPos place : kPlaces) {
    TestLand land;
    land.raise(place, 16, [](int x, int) { return std::clamp(x, 0, 10); });
    Body body = after(land, {feet_in(place)}, 2, {});
    for (const Look look : {kEast, kWest}) {
      for (int i = 0; i < 60; ++i) {
        body = step(land, body, {Key::kForward, look}, false);
        ASSERT_TRUE(body.on_ground) << i;
      }
      EXPECT_EQ(body.feet.y - place.y, look == kEast ? 10 : 0);
    }
  }
}

TEST(Movement, ABuiltStepTakesAJumpAndTwoBlocksAreAWall) {
  const auto reaches = [](Block block, int height, uint32_t keys) {
    TestLand land;
    land.raise({0, 0, 0}, 24, level);
    land.fill({3, 0, -5}, {20, height - 1, 5}, block);
    return after(land, {feet_in({0, 0, 0})}, 60, {Key::kForward | keys, kEast}).feet.x > 3;
  };
  EXPECT_FALSE(reaches(Block::kBrick, 1, 0));
  EXPECT_TRUE(reaches(Block::kBrick, 1, Key::kJump));
  EXPECT_FALSE(reaches(Block::kBrick, 2, Key::kJump));
  EXPECT_FALSE(reaches(Block::kStone, 2, Key::kJump));
}

TEST(Movement, ASwimmerFloatsDivesAndClimbsOut) {
  TestLand land;
  land.fill({-20, -8, -20}, {20, -1, 20}, Block::kWater);
  land.raise({0, 0, 0}, 20, [](int x, int) { return x < 4 ? -8 : 0; });
  const Body floating = after(land, {{0.5, -6, 0.5}}, 200, {});
  EXPECT_GT(floating.feet.y + kEyeHeight, 0);
  EXPECT_LT(floating.feet.y, -1);
  EXPECT_LT(after(land, floating, 30, {Key::kSink}).feet.y, -4);
  EXPECT_GT(after(land, floating, 60, {Key::kForward | Key::kJump, kEast}).feet.x, 5);
}

TEST(Movement, OnlyThoseWhoMayFlyDo) {
  TestLand land;
  land.raise({0, 0, 0}, 4, level);
  const Controls up{Key::kFly | Key::kJump};
  EXPECT_LT(after(land, {feet_in({0, 0, 0})}, 40, up, false).feet.y, 1.5);
  const Body high = after(land, after(land, {feet_in({0, 0, 0})}, 40, up, true), 20, {Key::kFly}, true);
  EXPECT_GT(high.feet.y, 20);
  EXPECT_EQ(after(land, high, 20, {Key::kFly}, true), high);
}

TEST(Movement, NobodyFallsIntoLandThatHasNotArrived) {
  TestLand land;
  land.missing.insert({0, -1, 0});
  const Body waiting = after(land, {{16, 300, 16}}, 400, {});
  EXPECT_GT(waiting.feet.y, 0);
  land.missing.clear();
  land.fill({10, -1, 10}, {20, -1, 20}, Block::kGlass);
  EXPECT_EQ(after(land, waiting, 10, {}).feet.y, 0);
}

TEST(Movement, TheEdgeOfTheWorldIsAWall) {
  TestLand land;
  land.raise({kWorldRadius, 0, 0}, 8, level);
  EXPECT_DOUBLE_EQ(after(land, {feet_in({kWorldRadius - 3, 0, 0})}, 60, {Key::kForward, kEast}).feet.x,
                   kWorldRadius + 0.7);
}

TEST(Movement, ABuriedBodyIsLiftedOut) {
  TestLand land;
  land.raise({0, 0, 0}, 4, level);
  EXPECT_EQ(after(land, {feet_in({0, -20, 0})}, 2, {}).feet, feet_in({0, 0, 0}));
}

TEST(Movement, NoInputsTakeABodyIntoABlock) {
  check_property(40, [] {
    const BlockPos place = any_place();
    TestLand land;
    land.raise(place, 14, level);
    for (int i = 0; i < 250; ++i) {
      land.set(place + BlockPos(any_int(-8, 8), any_int(0, 4), any_int(-8, 8)),
               *rc::gen::element(Block::kSoil, Block::kBrick, Block::kWater));
    }
    Body body{feet_in(place + BlockPos(0, 6, 0))};
    for (int turn = 0; turn < 20; ++turn) {
      const Controls controls{static_cast<uint32_t>(any_int(0, 255)), Look::from_degrees(any_int(0, 359), 0)};
      for (int i = 0; i < 6; ++i) {
        body = step(land, body, controls, true);
        RC_ASSERT_FALSE(is_buried(land, body.feet));
      }
    }
  });
}

TEST(Reach, EndsAtAWallAndAtArmsLength) {
  TestLand land;
  land.raise({0, 0, 0}, 10, level);
  land.fill({2, 0, -9}, {2, 4, 9}, Block::kGlass);
  const glm::dvec3 feet = feet_in({0, 0, 0});
  EXPECT_TRUE(in_sight(land, feet, {2, 1, 3}));
  EXPECT_FALSE(in_sight(land, feet, {3, 1, 0}));
  EXPECT_FALSE(in_sight(land, feet, {-1, -2, 0}));
  EXPECT_TRUE(within_reach(feet, {-5, 0, 0}));
  EXPECT_FALSE(within_reach(feet, {-8, 0, 0}));
}

}  // namespace
}  // namespace wold
