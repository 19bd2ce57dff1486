#include "server/upkeep/rollback_plan.hpp"

#include <ranges>

#include "tests/support/property.hpp"

namespace wold {
namespace {

using enum Block;

// The history of one block, which starts as stone.
struct Chronicle {
  void edit(const std::string& actor, Block to, int64_t rollback = 0) {
    if (to == block) return;
    acts.push_back({static_cast<int64_t>(acts.size()), actor, {}, {{0, block, to}}, rollback});
    block = to;
  }

  Block roll_back(const RollbackScope& scope) {
    RollbackPlan plan(scope, {});
    for (const HistoryRecord& act : std::views::reverse(acts)) {
      if (!plan.take(act)) break;
    }
    kept = plan.kept();
    for (const BlockChange change : plan.changes()) edit("mod", change.after, ++rollbacks);
    return block;
  }

  Block block = kStone;
  std::vector<HistoryRecord> acts;
  int64_t rollbacks = 0;
  size_t kept = 0;
};

TEST(RollbackPlan, GoesBackToTheStartOfTheWindowOrToSomebodyElsesWork) {
  Chronicle block;
  block.edit("ann", kSand);
  block.edit("bob", kBrick);
  block.edit("ann", kAir);
  block.edit("Ann", kGlass);
  EXPECT_EQ(Chronicle(block).roll_back({"ann", 3}), kAir);
  EXPECT_EQ(block.roll_back({"ANN"}), kBrick);
  EXPECT_EQ(block.roll_back({"ann"}), kBrick);
  EXPECT_EQ(block.kept, 1);
}

TEST(RollbackPlan, KeepsLaterWorkEvenIfItLooksTheSame) {
  Chronicle block;
  block.edit("ann", kBrick);
  block.edit("bob", kAir);
  block.edit("bob", kBrick);
  EXPECT_EQ(block.roll_back({"ann"}), kBrick);
  EXPECT_EQ(block.kept, 1);
}

TEST(RollbackPlan, SeesThroughWorkThatHasBeenRolledBack) {
  Chronicle block;
  block.edit("ann", kAir);
  for (const Block built : {kBrick, kAir, kBrick}) block.edit("bob", built);
  EXPECT_EQ(block.roll_back({"bob"}), kAir);
  EXPECT_EQ(block.roll_back({"ann"}), kStone);
  EXPECT_EQ(block.roll_back({"mod"}), kStone);
}

TEST(RollbackPlan, AnyRollbackRepeatsToNoEffectAndCanBeUndoneAndDoneAgain) {
  test::check_property(2000, [] {
    Chronicle block;
    for (int acts = test::any_int(0, 9); acts > 0; --acts) {
      const std::string actor = test::any_int(0, 1) == 0 ? "ann" : "bob";
      if (test::any_int(0, 3) == 0) {
        block.roll_back({actor, test::any_int(0, 4)});
      } else {
        block.edit(actor, std::array{kAir, kStone, kBrick}.at(test::any_int(0, 2)));
      }
    }
    const RollbackScope scope{"ann", test::any_int(0, 6)};
    const Block before = block.block;
    const Block after = block.roll_back(scope);
    if (after == before) return;
    const int64_t number = block.rollbacks;
    RC_ASSERT(block.roll_back(scope) == after);
    RC_ASSERT(block.roll_back({.rollback = number}) == before);
    RC_ASSERT(block.roll_back({.rollback = number}) == before);
    RC_ASSERT(block.roll_back(scope) == after);
  });
}

}  // namespace
}  // namespace wold
