#include "server/store/archive.hpp"
#include "shared/voxel/chunk_codec.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

using MigrationTest = test::Simulation;

constexpr const char* kFirstFormat = R"sql(
  PRAGMA application_id = 0x576F6C64;
  PRAGMA user_version = 1;
  CREATE TABLE world (id INTEGER PRIMARY KEY, seed, generator, generator_version, spawn_x, spawn_y, spawn_z, time_of_day);
  CREATE TABLE block_names (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
  CREATE TABLE chunks (x, y, z, tops, data, PRIMARY KEY (x, z, y));
  CREATE TABLE accounts (name TEXT COLLATE NOCASE PRIMARY KEY, password_hash, role, x, y, z, inventory);
  CREATE TABLE history (id INTEGER PRIMARY KEY, unix_ms, actor TEXT COLLATE NOCASE, chunk_x, chunk_y, chunk_z, changes);
  INSERT INTO world VALUES (1, 77, 'flat', 1, 0, 4, 0, 0.5);
  INSERT INTO block_names VALUES (7, 'brick');
  INSERT INTO accounts VALUES ('Ann', 'hash', 'admin', 1.5, 4, 2.5, CAST(X'07000900' || zeroblob(140) AS BLOB));
  INSERT INTO accounts VALUES ('Bob', 'hash', 'player', 0, 4, 0, CAST(X'048001000580020007000900' || zeroblob(132) AS BLOB));
  INSERT INTO history VALUES (1, 5000, 'Ann', 0, 1, 0, X'030000000700');
)sql";

TEST_F(MigrationTest, AWorldInTheFirstFormatOpensWhole) {
  game_.reset();
  std::filesystem::remove(folder_ / kWorldFileName);
  {
    sql::Database old(folder_ / kWorldFileName);
    old.execute(kFirstFormat);
    old.run("INSERT INTO chunks VALUES (0, 1, 0, NULL, ?)", sql::Blob{encode_chunk(Chunk(Block::kBrick))});
  }
  open();
  EXPECT_EQ(game_->record.seed, 77);
  load_around({0, 32, 0}, 1);
  EXPECT_EQ(BlockReader(game_->world).get({5, 40, 5}), Block::kBrick);
  EXPECT_EQ(game_->store.read_account("ann")->feet, glm::dvec3(1.5, 4, 2.5));
  const Player& ann = join("ann", {0, 4, 0});
  EXPECT_TRUE(ann.is_admin());
  EXPECT_EQ(ann.inventory().count(Block::kBrick), 9);
  EXPECT_EQ(ann.health, 100);
  EXPECT_EQ(Archive(folder_ / kWorldFileName).chunks_changed_by("ann", 0), std::vector<ChunkPos>({{0, 1, 0}}));

  // The best armour that was carried is now worn, once and for all.
  const Item hide = item_named("hide_armour");
  const Item iron = item_named("iron_armour");
  Player& bob = join("Bob", {0, 4, 0});
  EXPECT_EQ(bob.inventory(), (Inventory{{{{hide, 1}, {iron, 1}, {Block::kBrick, 9}}}, {iron, 1}}));
  EXPECT_NE(bob.colours(), ann.colours());
  bob.inventory().move(kArmourSlot, 1, 1);
  restart();
  EXPECT_EQ(load_account("bob")->record.inventory, (Inventory{{{{hide, 1}, {iron, 2}, {Block::kBrick, 9}}}}));
}

}  // namespace
}  // namespace wold
