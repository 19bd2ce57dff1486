#include <gtest/gtest.h>

#include <deque>
#include <set>
#include <thread>
#include <unordered_set>

#include "server/worldgen/generator.hpp"
#include "server/worldgen/stack.hpp"

namespace wold {
namespace {

constexpr BlockPos kUp(0, 1, 0);
constexpr std::array<BlockPos, 4> kSides{{{1, 0, 0}, {0, 0, 1}, {-1, 0, 0}, {0, 0, -1}}};

struct Wilds {
  explicit Wilds(int64_t seed) : generator(make_generator("wilds", 1, seed)) {}

  Block operator()(BlockPos at) {
    const auto [entry, added] = chunks.try_emplace(chunk_of(at));
    if (added) entry->second = generator->generate(chunk_of(at));
    return entry->second.get(index_in_chunk(at));
  }

  // Places spread over 16 km, whose landscape suits.
  template <typename Suits>
  std::vector<BlockPos> places(size_t count, Suits suits) const {
    std::vector<BlockPos> found;
    for (Dice dice(1, {0, 0}); found.size() < count;) {
      const glm::ivec2 at{dice.whole(-8000, 8000), dice.whole(-8000, 8000)};
      if (const Landscape land = generator->landscape(at.x, at.y); suits(land))
        found.emplace_back(at.x, land.height, at.y);
    }
    return found;
  }

  std::unique_ptr<Generator> generator;
  std::unordered_map<ChunkPos, Chunk> chunks;
};

bool is_dry(const Landscape& land) {
  return land.height > 2;
}

TEST(Wilds, GivesTheSameBlocksInAnyOrderOnAnyThread) {
  Wilds alone(3);
  // More stacks than are cached.
  std::vector<BlockPos> places = alone.places(420, is_dry);
  places.emplace_back(kWorldRadius, 0, -kWorldRadius);
  const Wilds shared(3);
  std::vector<Chunk> made(places.size());
  {
    std::vector<std::jthread> threads;
    threads.reserve(3);
    for (int first = 1; first <= 3; ++first) {
      threads.emplace_back([&, first] {
        for (int i = static_cast<int>(places.size()) - first; i >= 0; i -= 3) {
          shared.generator->generate(chunk_of(places[0]));
          made[i] = shared.generator->generate(chunk_of(places[i]));
        }
      });
    }
  }
  for (size_t i = 0; i < places.size(); ++i)
    ASSERT_TRUE(made[i] == alone.generator->generate(chunk_of(places[i]))) << i;
}

TEST(Wilds, TheGroundHeightIsTheTopOfAllThatIsOpaque) {
  Wilds wilds(4);
  std::vector<BlockPos> places = wilds.places(8, is_dry);
  for (const BlockPos peak : wilds.places(8, [](const Landscape& land) { return land.height > 120; }))
    places.push_back(peak);
  int overhung = 0;
  for (const BlockPos place : places) {
    BlockBox{place, place + BlockPos(31, 0, 31)}.for_each_block([&](BlockPos at) {
      for (at.y += 128; !kind_of(wilds(at)).opaque;) --at.y;
      ASSERT_EQ(wilds.generator->ground_height(at.x, at.z), at.y + 1);
      if (wilds(at) == Block::kStone && wilds(at - 2 * kUp) == Block::kAir) ++overhung;
    });
  }
  EXPECT_GT(overhung, 0);
}

TEST(Wilds, AllWaterIsAtRest) {
  Wilds wilds(5);
  int water = 0;
  for (const BlockPos shore : wilds.places(40, [](const Landscape& land) { return std::abs(land.height + 1) < 1; })) {
    BlockBox{shore - BlockPos(24, 12, 24), shore + BlockPos(24, 3, 24)}.for_each_block([&](BlockPos at) {
      if (wilds(at) != Block::kWater) return;
      ++water;
      for (const BlockPos way : {kSides[0], kSides[1], kSides[2], kSides[3], -kUp}) {
        ASSERT_TRUE(wilds(at + way) == Block::kWater || is_solid(wilds(at + way)))
            << at.x << ' ' << at.y << ' ' << at.z;
      }
    });
  }
  EXPECT_GT(water, 10'000);
}

TEST(Wilds, EveryBiomeIsWithinReachAndTheLandscapeMatchesTheBlocks) {
  const Wilds wilds(6);
  std::set<Biome> biomes;
  for (const BlockPos at : wilds.places(1000, [](const Landscape&) { return true; })) {
    biomes.insert(wilds.generator->landscape(at.x, at.z).biome);
  }
  EXPECT_EQ(biomes.size(), kBiomeNames.size());
  EXPECT_GE(std::ranges::count_if(
                wilds.places(50, is_dry),
                [&](BlockPos at) { return std::abs(wilds.generator->ground_height(at.x, at.z) - at.y) <= 2; }),
            45);
}

TEST(Wilds, FaultsHaveNoSeamBetweenRegions) {
  const Faults faults(7);
  float range = 0;
  for (int along = -3000; along < 3000; along += 7) {
    for (const double border : {-Faults::kRegionSize, 0, Faults::kRegionSize}) {
      ASSERT_NEAR(faults.uplift({border - 0.01, along}), faults.uplift({border, along}), 1e-3);
      ASSERT_NEAR(faults.uplift({along, border - 0.01}), faults.uplift({along, border}), 1e-3);
      range = std::max(range, std::abs(faults.uplift({along, border})));
    }
  }
  EXPECT_GT(range, 0.4);
}

TEST(Wilds, TheLandHasNoStepAnywhereAlongALongWalk) {
  const Relief relief(8);
  for (int step = 0; step < 80'000; ++step) {
    const Spot at = Spot(0.4, 0.3) * (step - 40'000.0);
    const auto height = [&](double share) { return relief.at(at + Spot(0.4, 0.3) * share).height; };
    if (std::abs(height(1) - height(0)) < 0.5F) continue;
    // A cliff, unlike a step, rises less over a shorter way.
    for (int part = 0; part < 32; ++part) ASSERT_NEAR(height(part / 32.0), height((part + 1) / 32.0), 0.5) << step;
  }
}

TEST(Wilds, RiversReachTheSea) {
  const Relief relief(9);
  int rivers = 0;
  for (Dice dice(2, {0, 0}); rivers < 12;) {
    const BlockPos start{dice.whole(-3000, 3000), 0, dice.whole(-3000, 3000)};
    if (const Site site = relief.at(spot_of(start) * 3.0); site.to_river > -2 || site.seaside > 0) continue;
    ++rivers;
    std::unordered_set<BlockPos, PositionHash> seen{start};
    bool at_sea = false;
    for (std::deque open{start}; !open.empty() && !at_sea; open.pop_front()) {
      const Site site = relief.at(spot_of(open.front()) * 3.0);
      at_sea = site.seaside == 1 && site.height < -5;
      for (const BlockPos side : kSides) {
        if (site.height < -0.5F && seen.insert(open.front() + side).second) open.push_back(open.front() + side);
      }
    }
    EXPECT_TRUE(at_sea) << start.x << ' ' << start.z;
  }
}

TEST(Wilds, CavesCanBeWalkedFarAndOpenToTheSky) {
  Wilds wilds(10);
  const auto stands = [&](BlockPos at) {
    return !is_solid(wilds(at)) && !is_solid(wilds(at + kUp)) && is_solid(wilds(at - kUp));
  };
  int long_ones = 0;
  int with_mouths = 0;
  for (BlockPos start : wilds.places(10, [](const Landscape& land) { return land.height > 70; })) {
    for (start.y -= 30; !stands(start) || start.y >= wilds.generator->ground_height(start.x, start.z);) ++start.x;
    std::unordered_set<BlockPos, PositionHash> seen{start};
    bool far = false;
    bool mouth = false;
    for (std::deque open{start}; !open.empty() && seen.size() < 15'000; open.pop_front()) {
      const BlockPos at = open.front();
      far = far || glm::distance(spot_of(at), spot_of(start)) > 100;
      const bool outside = at.y >= wilds.generator->ground_height(at.x, at.z);
      mouth = mouth || outside;
      for (int i = 0; i < 12 && !outside; ++i) {
        const BlockPos next = at + kSides[i % 4] + kUp * (i / 4 - 1);
        if (stands(next) && seen.insert(next).second) open.push_back(next);
      }
    }
    long_ones += far ? 1 : 0;
    with_mouths += mouth ? 1 : 0;
  }
  EXPECT_GE(long_ones, 6);
  EXPECT_GE(with_mouths, 4);
}

TEST(Wilds, TreesAreWholeAcrossChunkBorders) {
  Wilds wilds(11);
  int treetops = 0;
  for (const BlockPos place : wilds.places(6, [](const Landscape& land) { return land.woods > 0.6F; })) {
    // A crown that only one stack drew would end in a flat face on the border.
    const BlockPos corner = chunk_of(place).origin();
    BlockBox{corner - 32 * kUp, corner + BlockPos(0, 64, 95)}.for_each_block([&](BlockPos at) {
      for (const BlockPos out : {kSides[0], kSides[2]}) {
        const BlockPos trunk = out.x > 0 ? at - out : at;
        if (wilds(trunk) != Block::kWood || wilds(trunk + kUp) == Block::kWood) continue;
        ++treetops;
        EXPECT_TRUE(is_solid(wilds(trunk + out))) << trunk.x << ' ' << trunk.z;
      }
    });
  }
  EXPECT_GT(treetops, 0);
}

TEST(Wilds, RoadsKeepTheirGradeAndCanBeWalked) {
  const Nature nature(12);
  int roads = 0;
  for (int district = 0; district < 64; ++district) {
    const auto found = nature.landmarks.district_at(Spot(district / 8, district % 8) * 512.0);
    for (const Road& road : found->roads) {
      ++roads;
      for (size_t i = 1; i < road.size(); ++i) {
        const double run = glm::distance(spot_of(road[i]), spot_of(road[i - 1]));
        ASSERT_LE(std::abs(road[i].y - road[i - 1].y), kSteepestRoad * run + 1e-6);
        if (roads > 3 || i < 5 || i + 5 > road.size()) continue;
        const BlockPos at = block_at(road[i] + 0.5);
        ASSERT_NEAR(WildStack(nature, {chunk_of(at).x, 0, chunk_of(at).z}).skyline(at.x, at.z), road[i].y, 1);
      }
    }
  }
  EXPECT_GE(roads, 10);
}

TEST(Wilds, TheSpawnPointIsSafeOnAHundredSeeds) {
  for (int seed = 0; seed < 100; ++seed) {
    Wilds wilds(seed);
    const BlockPos spawn = wilds.generator->find_spawn();
    EXPECT_GE(spawn.y, 8) << seed;
    EXPECT_EQ(kind_of(wilds(spawn - kUp)).shape, Shape::kNatural) << seed;
    for (int y = 0; y < 4; ++y) EXPECT_EQ(wilds(spawn + y * kUp), Block::kAir) << seed;
    EXPECT_LT(wilds.generator->landscape(spawn.x, spawn.z - 24).height, spawn.y) << "the land falls away on " << seed;
  }
}

}  // namespace
}  // namespace wold
