#include <gmock/gmock.h>

#include "server/game/placement.hpp"
#include "shared/voxel/chunk_codec.hpp"
#include "tests/support/process.hpp"

namespace wold {
namespace {

using test::error_of;
using testing::HasSubstr;

class WorldTest : public testing::Test {
 protected:
  Game& open(int64_t seed = 1, const Settings& settings = {}) {
    if (game_) save();
    game_.reset();
    return game_.emplace(folder_.path(), seed, settings, wakeup_);
  }

  void pump_until(const std::function<bool()>& condition) {
    ASSERT_TRUE(test::eventually([&] {
      game_->world.collect_loads();
      game_->world.start_loads();
      return condition();
    }));
  }

  ChunkHold load(ChunkPos position) {
    ChunkHold hold = game_->world.hold(position);
    pump_until([&] { return hold->arrived(); });
    return hold;
  }

  void save() {
    game_->world.publish_changes();
    const Ticket ticket = game_->store.ticket();
    game_->store.submit();
    pump_until([&] { return game_->store.is_saved(ticket); });
  }

  glm::dvec3 place(std::optional<glm::dvec3> left_at, uint32_t chance = 1) {
    Placement placement(*game_, left_at, chance);
    std::optional<glm::dvec3> feet;
    pump_until([&] { return (feet = placement.poll()).has_value(); });
    return feet.value();
  }

  sql::Database file() const { return sql::Database(folder_ / "world.sqlite"); }

  test::TempFolder folder_;
  Wakeup wakeup_;
  std::optional<Game> game_;
};

TEST_F(WorldTest, KeepsItsSeedAndItsLandWhateverItIsOpenedWith) {
  open(5);
  const std::string seen = load({3, 0, -4})->encoded();
  const Game& again = open(6, {.generator = "flat"});
  EXPECT_EQ(again.record.seed, 5);
  EXPECT_EQ(again.record.generator, "wilds");
  EXPECT_EQ(game_->store.read_chunk({3, 0, -4}), seen);
  EXPECT_EQ(file().integer("PRAGMA application_id"), 0x576F6C64);
  EXPECT_EQ(file().integer("SELECT id FROM block_names WHERE name = 'brick'"), 7);
}

TEST_F(WorldTest, UnloadsAChunkOnlyWhenUnheldAndSaved) {
  World& world = open().world;
  ChunkHold hold = load({0, 5, 0});
  const auto survives_sweeps = [&] {
    for (int i = 0; i < 3; ++i) world.unload_idle();
    return world.find_chunk({0, 5, 0}) != nullptr;
  };
  save();
  EXPECT_TRUE(survives_sweeps());
  EXPECT_EQ(world.fill({{1, 161, 1}, {2, 162, 2}}, Block::kBrick, "ann"), 8U);
  hold.reset();
  EXPECT_TRUE(survives_sweeps());
  save();
  EXPECT_FALSE(survives_sweeps());
  EXPECT_EQ(load({0, 5, 0})->chunk().get(index_in_chunk({2, 162, 2})), Block::kBrick);
  EXPECT_EQ(file().integer("SELECT length(changes) FROM history WHERE actor = 'ann' AND chunk_y = 5"), 8 * 6);
}

TEST_F(WorldTest, ADamagedChunkIsKeptAndNeverRegenerated) {
  open();
  file().execute("INSERT INTO chunks VALUES (0, 0, 0, NULL, 'these are not the bytes of a chunk')");
  EXPECT_EQ(load({0, 0, 0})->state(), ChunkSlot::State::kFailed);
  EXPECT_FALSE(game_->world.is_editable({0, 0, 0}));
  EXPECT_EQ(load({1, 0, 0})->state(), ChunkSlot::State::kReady);
  save();
  EXPECT_EQ(game_->store.read_chunk({0, 0, 0}), "these are not the bytes of a chunk");
}

TEST_F(WorldTest, RefusesAFileThatIsNotItsOwnAndLeavesItAlone) {
  const auto refusal = [&] {
    const std::string before = read_file(folder_ / "world.sqlite", SIZE_MAX);
    std::string said = error_of([&] { Store(folder_.path(), wakeup_); });
    EXPECT_EQ(read_file(folder_ / "world.sqlite", SIZE_MAX), before);
    return said;
  };
  file().execute("CREATE TABLE recipes (name)");
  EXPECT_THAT(refusal(), HasSubstr("another program's"));
  file().execute("PRAGMA application_id = 1466920036; PRAGMA user_version = 99");
  EXPECT_THAT(refusal(), HasSubstr("format 99 is from a newer Wold"));
  write_private_file(folder_ / "world.sqlite", std::string(5000, 'x'));
  EXPECT_THAT(refusal(), HasSubstr("not a database"));
}

TEST_F(WorldTest, NewPlayersStandOnDryLandWithinTheRadius) {
  Game& game = open(3, {.spawn_radius = 400});
  for (uint32_t chance = 1; chance <= 40; ++chance) {
    const BlockPos at = block_at(place(std::nullopt, chance));
    BlockReader blocks(game.world);
    EXPECT_LE(std::hypot(at.x - game.record.spawn.x, at.z - game.record.spawn.z), 400);
    EXPECT_TRUE(is_solid(blocks.get(at - BlockPos(0, 1, 0))));
    EXPECT_EQ(blocks.get(at), Block::kAir);
    EXPECT_EQ(blocks.get(at + BlockPos(0, 1, 0)), Block::kAir);
  }
}

TEST_F(WorldTest, WithoutARadiusFeetAreInTheSpawnBlockUnlessItIsRock) {
  Game& game = open(1, {.spawn_radius = 0, .generator = "flat"});
  game.record.spawn = {-5, -20, 7};
  EXPECT_EQ(place(std::nullopt), feet_in({-5, 4, 7}));
  const ChunkHold cellar = load(chunk_of(game.record.spawn));
  game.world.fill({{-5, -20, 7}, {-5, -19, 7}}, Block::kAir, "console");
  EXPECT_EQ(place(std::nullopt), feet_in({-5, -20, 7}));
  EXPECT_EQ(place(glm::dvec3(40.25, -3.5, 0.5)), glm::dvec3(40.25, 4, 0.5));
}

TEST(Hills, EverySeedHasADrySpawnAndBothHillsAndSea) {
  for (int64_t seed = -10; seed < 10; ++seed) {
    const auto hills = make_generator("hills", 1, seed);
    const BlockPos spawn = hills->find_spawn();
    const auto block = [&](BlockPos at) { return hills->generate(chunk_of(at)).get(index_in_chunk(at)); };
    EXPECT_GT(spawn.y, 0);
    EXPECT_EQ(block(spawn), Block::kAir);
    EXPECT_TRUE(is_solid(block(spawn - BlockPos(0, 1, 0))));
    std::set<Block> tops;
    for (int x = -3000; x < 3000; x += 3) {
      const int ground = hills->ground_height(x, 0);
      if (ground == 0 || ground == 12 || ground == -3) tops.insert(block({x, std::max(ground, 0) - 1, 0}));
      if (tops.size() == 4) break;
    }
    EXPECT_THAT(tops, testing::IsSupersetOf({Block::kGrass, Block::kSand, Block::kWater})) << seed;
  }
}

uint64_t digest_of(const Generator& generator, const std::vector<ChunkPos>& positions) {
  uint64_t digest = 0;
  for (const ChunkPos position : positions) {
    const Chunk chunk = generator.generate(position);
    for (int index = 0; index < kChunkVolume; ++index)
      digest = digest * 1'000'003 + static_cast<uint64_t>(chunk.get(index));
  }
  return digest;
}

// Released worlds go on generating from these exact values.
TEST(Generators, NeverChange) {
  EXPECT_EQ(digest_of(*make_generator("hills", 1, 1),
                      {{0, 0, 0}, {-1, -1, -1}, {7, 0, -9}, {31249, 0, -31250}, {31249, -1, -31250}}),
            8065968857358868446ULL);
  // A forest road, a tower, a cave, a summit and the world's edge.
  EXPECT_EQ(digest_of(*make_generator("wilds", 1, 1),
                      {{-40, 0, -42}, {-40, 1, -42}, {-43, 1, -28}, {-39, -2, -1}, {-29, 8, 19}, {31249, -1, -31250}}),
            11862303198193119364ULL);
}

}  // namespace
}  // namespace wold
