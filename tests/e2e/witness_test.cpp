#include "client/effects/witness.hpp"

#include <gtest/gtest.h>

#include "tests/support/live_server.hpp"
#include "tests/support/test_player.hpp"

namespace wold::test {
namespace {

TEST(Witness, NoticesStepsByMaterialDiggingAndOthersEdits) {
  const LiveServer server;
  server.ask("fill -2 3 -30 2 3 -4 planks");
  TestPlayer ann(server.address(), "ann");
  Witness witness(*ann.operator->());
  const auto notices = [&](Happening::Kind kind, Block block, Controls controls = {}) {
    return ann.until(
        [&] {
          return std::ranges::any_of(witness.watch(0.01),
                                     [&](const Happening& seen) { return seen.kind == kind && seen.block == block; });
        },
        controls);
  };
  using enum Happening::Kind;
  ann->hold_dig({1, 3, 0});
  EXPECT_TRUE(notices(kChip, Block::kGrass));
  EXPECT_TRUE(notices(kBreak, Block::kGrass));
  ann->cancel_dig();
  server.ask("setblock 5 4 5 glass");
  EXPECT_TRUE(notices(kPlace, Block::kGlass));
  EXPECT_TRUE(notices(kStep, Block::kPlanks, {Controls::kForward}));
}

}  // namespace
}  // namespace wold::test
