#include "server/store/schema.hpp"

#include <array>

#include "shared/base/error.hpp"
#include "shared/content/blocks.hpp"

namespace wold {
namespace {

constexpr int64_t kApplicationId = 0x576F6C64;  // "Wold"

// Migration n takes user_version from n to n + 1. A released one never changes.
constexpr std::array kMigrations{
    R"sql(
      CREATE TABLE world (
        id INTEGER PRIMARY KEY CHECK (id = 1),
        seed INTEGER NOT NULL,
        generator TEXT NOT NULL,
        generator_version INTEGER NOT NULL,
        spawn_x INTEGER NOT NULL, spawn_y INTEGER NOT NULL, spawn_z INTEGER NOT NULL,
        time_of_day REAL NOT NULL
      );
      CREATE TABLE block_names (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
      CREATE TABLE chunks (
        x INTEGER NOT NULL, y INTEGER NOT NULL, z INTEGER NOT NULL,
        tops BLOB,
        data BLOB NOT NULL,
        PRIMARY KEY (x, z, y)
      );
      CREATE TABLE accounts (
        name TEXT NOT NULL COLLATE NOCASE PRIMARY KEY,
        password_hash TEXT NOT NULL,
        role TEXT NOT NULL,
        x REAL, y REAL, z REAL,
        inventory BLOB NOT NULL
      );
      CREATE TABLE history (
        id INTEGER PRIMARY KEY,
        unix_ms INTEGER NOT NULL,
        actor TEXT NOT NULL COLLATE NOCASE,
        chunk_x INTEGER NOT NULL, chunk_y INTEGER NOT NULL, chunk_z INTEGER NOT NULL,
        changes BLOB NOT NULL
      );
    )sql",
    R"sql(
      ALTER TABLE accounts ADD COLUMN health INTEGER;
      ALTER TABLE accounts ADD COLUMN experience INTEGER NOT NULL DEFAULT 0;
      CREATE TABLE monsters (
        id INTEGER PRIMARY KEY,
        kind TEXT NOT NULL,
        level INTEGER NOT NULL,
        x REAL NOT NULL, y REAL NOT NULL, z REAL NOT NULL,
        health INTEGER NOT NULL,
        home_x REAL NOT NULL, home_y REAL NOT NULL, home_z REAL NOT NULL,
        cell_x INTEGER NOT NULL, cell_z INTEGER NOT NULL,
        kept INTEGER NOT NULL
      );
      CREATE INDEX monsters_by_cell ON monsters (cell_x, cell_z);
      CREATE INDEX kept_monsters ON monsters (id) WHERE kept;
    )sql",
    R"sql(
      ALTER TABLE accounts ADD COLUMN last_seen_unix_ms INTEGER NOT NULL DEFAULT 0;
      ALTER TABLE accounts ADD COLUMN last_address TEXT NOT NULL DEFAULT '';
      ALTER TABLE history ADD COLUMN rollback INTEGER;
      CREATE INDEX history_by_chunk ON history (chunk_x, chunk_z, chunk_y);
      CREATE INDEX history_by_actor ON history (actor, unix_ms);
      CREATE INDEX history_by_rollback ON history (rollback) WHERE rollback NOT NULL;
      CREATE TABLE restrictions (
        kind TEXT NOT NULL,
        subject TEXT NOT NULL COLLATE NOCASE,
        actor TEXT NOT NULL,
        reason TEXT NOT NULL,
        until_unix_ms INTEGER,
        PRIMARY KEY (kind, subject)
      );
      CREATE TABLE audit (
        id INTEGER PRIMARY KEY,
        unix_ms INTEGER NOT NULL,
        actor TEXT NOT NULL,
        command TEXT NOT NULL,
        outcome TEXT NOT NULL
      );
    )sql",
    R"sql(
      CREATE TABLE unsettled_chunks (
        x INTEGER NOT NULL, y INTEGER NOT NULL, z INTEGER NOT NULL,
        reach INTEGER NOT NULL,
        PRIMARY KEY (x, z, y)
      ) WITHOUT ROWID;
    )sql", "CREATE INDEX edited_chunks ON chunks (x, z, y) WHERE tops NOT NULL",
    R"sql(
      ALTER TABLE accounts ADD COLUMN owed BLOB;
      ALTER TABLE accounts ADD COLUMN creative INTEGER;
      ALTER TABLE accounts ADD COLUMN creative_inventory BLOB;
      ALTER TABLE accounts ADD COLUMN tunic INTEGER;
      ALTER TABLE accounts ADD COLUMN trim INTEGER;
      ALTER TABLE accounts ADD COLUMN home_x REAL;
      ALTER TABLE accounts ADD COLUMN home_y REAL;
      ALTER TABLE accounts ADD COLUMN home_z REAL;
      ALTER TABLE accounts ADD COLUMN travelled_unix_ms INTEGER NOT NULL DEFAULT 0;
      ALTER TABLE accounts ADD COLUMN fought_unix_ms INTEGER NOT NULL DEFAULT 0;
      CREATE TABLE relations (
        account TEXT NOT NULL COLLATE NOCASE,
        kind TEXT NOT NULL,
        other TEXT NOT NULL,
        PRIMARY KEY (account, kind, other)
      ) WITHOUT ROWID;
      CREATE TABLE waypoints (
        account TEXT NOT NULL COLLATE NOCASE,
        title TEXT NOT NULL,
        x INTEGER NOT NULL, y INTEGER NOT NULL, z INTEGER NOT NULL,
        giver TEXT NOT NULL,
        PRIMARY KEY (account, title)
      );
      CREATE TABLE tokens (
        account TEXT NOT NULL COLLATE NOCASE,
        hash BLOB NOT NULL,
        used_unix_ms INTEGER NOT NULL,
        PRIMARY KEY (account, hash)
      ) WITHOUT ROWID;
      CREATE TABLE claims (
        x INTEGER NOT NULL, z INTEGER NOT NULL,
        owner TEXT NOT NULL,
        title TEXT NOT NULL,
        PRIMARY KEY (x, z)
      ) WITHOUT ROWID;
      CREATE TABLE trust (owner TEXT NOT NULL, trusted TEXT NOT NULL, PRIMARY KEY (owner, trusted)) WITHOUT ROWID;
      CREATE TABLE conjured (
        x INTEGER NOT NULL, y INTEGER NOT NULL, z INTEGER NOT NULL,
        blocks BLOB NOT NULL,
        PRIMARY KEY (x, z, y)
      );
    )sql",
};

}  // namespace

void check_application(int64_t id) {
  if (id != kApplicationId) throw Error("it is another program's database");
}

void check_block_names(sql::Database& database) {
  for (sql::Rows rows = database.query("SELECT id, name FROM block_names"); rows.next();) {
    const auto id = static_cast<size_t>(rows.integer(0));
    if (id >= kBlockKinds.size() || kBlockKinds[id].name != rows.bytes(1)) {
      throw Error("its block '{}' is from a newer Wold", rows.bytes(1));
    }
  }
}

size_t stored_version(sql::Database& database) {
  const auto version = static_cast<size_t>(database.integer("PRAGMA user_version"));
  const int64_t application = database.integer("PRAGMA application_id");
  const bool blank = application == 0 && version == 0 && database.integer("SELECT count(*) FROM sqlite_schema") == 0;
  if (!blank) check_application(application);
  if (version > kMigrations.size()) {
    throw Error("its format {} is from a newer Wold, and this one reads up to {}", version, kMigrations.size());
  }

  return version;
}

void migrate(sql::Database& database) {
  const size_t version = stored_version(database);
  sql::Transaction transaction(database);
  for (size_t next = version; next < kMigrations.size(); ++next) {
    database.execute(kMigrations[next]);
    database.execute(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", kApplicationId, next + 1));
  }
  for (size_t id = 0; id < kBlockKinds.size(); ++id) {
    database.run("INSERT OR IGNORE INTO block_names VALUES (?, ?)", static_cast<int64_t>(id), kBlockKinds[id].name);
  }
  transaction.commit();
}

}  // namespace wold
