#include <gtest/gtest.h>

#include <algorithm>

#include "client/effects/borders.hpp"
#include "client/effects/debris.hpp"
#include "tests/support/test_land.hpp"

namespace wold {
namespace {

TEST(Debris, FallsOntoTheGroundIsBoundedAndGoes) {
  test::TestLand land;
  land.fill({-16, -2, -16}, {16, -1, 16}, Block::kStone);
  Debris debris;
  debris.update(land, std::vector<Happening>(100, {Happening::Kind::kBreak, {0.5, 0.5, 0.5}, Block::kBrick}), 0);
  EXPECT_EQ(debris.crumbs().size(), 256U);
  debris.update(land, {}, 0.9);
  ASSERT_FALSE(debris.crumbs().empty());
  for (const Debris::Crumb& crumb : debris.crumbs()) EXPECT_NEAR(crumb.at.y, 0.15, 0.15);
  debris.update(land, {}, 0.4);
  EXPECT_TRUE(debris.crumbs().empty());
}

TEST(Borders, OutlineEachOwnersLandAndShowTheSideThatKeepsOneOut) {
  ClaimMap claims;
  claims.apply({{{{0, 0, 0}, "ann", "", true},
                 {{1, 0, 0}, "ann", "", true},
                 {{2, 0, 0}, "bob", "", false},
                 {{9, 0, 0}, "bob"}}});
  const std::vector<Border> borders = borders_near(claims, {32, 16}, 48);
  EXPECT_EQ(std::ranges::count(borders, true, &Border::may_build), 5);
  EXPECT_EQ(std::ranges::count(borders, false, &Border::may_build), 4);
  EXPECT_TRUE(std::ranges::none_of(borders, [](const Border& line) { return line.start.x == 32 && !line.along_x; }));
}

}  // namespace
}  // namespace wold
