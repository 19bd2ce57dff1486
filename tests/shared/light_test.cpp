#include <deque>
#include <random>

#include "server/world/stack_sky.hpp"
#include "shared/light/lamp_field.hpp"
#include "shared/light/sky_field.hpp"
#include "tests/support/property.hpp"

namespace wold {
namespace {

using namespace test;

TEST(SkyField, EqualsAFloodOneBlockAtATime) {
  check_property(6, [] {
    const BlockPos origin = any_place();
    const BlockBox region = box_of(chunk_of(origin)).grown(kLightMargin);
    TestLand land;
    land.fill(region.low, {region.high.x, origin.y + 28, region.high.z}, Block::kStone);
    std::minstd_rand chance(any_int(1, 1'000'000));
    const auto below = [&](int limit) { return static_cast<int>(chance() % limit); };
    for (int hollow = 0; hollow < 260; ++hollow) {
      const BlockPos at = region.low + BlockPos{below(60), below(50), below(60)};
      land.fill(at, at + BlockPos{below(9), below(12), below(9)}, hollow % 9 == 0 ? Block::kGlass : Block::kAir);
    }

    BlockReader blocks(land);
    std::unordered_map<BlockPos, int, PositionHash> levels;
    std::deque<BlockPos> queue;
    region.for_each_block([&](BlockPos at) {
      if (at.y >= land.sky_starts_at(at)) levels[queue.emplace_back(at)] = kFullSkyLight;
    });
    for (; !queue.empty(); queue.pop_front()) {
      for (const Face& face : kFaces) {
        const BlockPos next = queue.front() + face.normal;
        const bool open = glm::clamp(next, region.low, region.high) == next && !kind_of(blocks.get(next)).opaque;
        if (open && levels.try_emplace(next, std::max(0, levels[queue.front()] - 1)).second) queue.push_back(next);
      }
    }

    const SkyField field(land, Lattice(land, region));
    int wrong = 0;
    int dim = 0;
    box_of(chunk_of(origin)).grown(1).for_each_block([&](BlockPos at) {
      wrong += field.level(at - region.low) != levels[at] ? 1 : 0;
      dim += levels[at] == 3 ? 1 : 0;
    });
    RC_ASSERT(wrong == 0);
    RC_ASSERT(dim > 0);
  });
}

TEST(LampField, IsWholeInTheOpenNothingBehindAWallAndABeamThroughAHole) {
  TestLand land;
  land.fill({23, 0, 0}, {23, 40, 40}, Block::kBrick);
  land.set({20, 20, 20}, Block::kLamp);
  const BlockBox all{{0, 0, 0}, {40, 40, 40}};
  LampField field;
  field.flood(Lattice(land, all), {20, 20, 20}, 12, all);
  EXPECT_EQ(field.reach({12, 25, 17}), 255);
  EXPECT_EQ(field.reach({24, 20, 20}), 0);
  land.set({23, 20, 20}, Block::kGlass);
  field.flood(Lattice(land, all), {20, 20, 20}, 12, all);
  EXPECT_EQ(field.reach({28, 20, 20}), 255);
  EXPECT_LT(field.reach({24, 26, 20}), 100);
}

TEST(StackSky, AgreesWithTheBlocksAfterAnyEdits) {
  check_property(15, [] {
    const auto hills = make_generator("hills", 1, any_int(1, 100));
    const ChunkPos stack = stack_of(chunk_of(any_place()));
    TestLand land;
    for (int y = -3; y < 5; ++y)
      land.chunks[stack + glm::ivec3(0, y, 0)] = hills->generate(stack + glm::ivec3(0, y, 0));
    StackSky sky(*hills, stack, {});
    StackSky::TopsByLevel stored;
    for (int edit = 0; edit < 8; ++edit) {
      const BlockPos low = stack.origin() + BlockPos(any_int(0, 20), any_int(-60, 60), any_int(0, 20));
      const BlockBox box{low, low + BlockPos(any_int(0, 11), any_int(0, 90), any_int(0, 11))};
      land.fill(box.low, box.high, *rc::gen::element(Block::kAir, Block::kGlass, Block::kBrick));
      box.for_each_chunk([&](ChunkPos at) { sky.set_tops(at.y, stored[at.y] = opaque_tops(land.chunks[at])); });
      RC_ASSERT(decode_skyline(sky.encoded()) == *land.find_skyline(stack));
    }
    RC_ASSERT(StackSky(*hills, stack, stored).heights() == sky.heights());
  });
}

}  // namespace
}  // namespace wold
