#include "server/store/archive.hpp"

#include "server/store/account_tables.hpp"
#include "server/store/schema.hpp"
#include "server/store/tables.hpp"
#include "shared/base/error.hpp"

namespace wold {
namespace {

sql::Database open_for_reading(const std::filesystem::path& file) {
  try {
    if (std::error_code unreachable; is_directory(file, unreachable)) throw Error("it is a folder");
    sql::Database database(file, sql::Database::Access::kRead);
    if (stored_version(database) == 0) throw Error("it is empty");
    return database;
  } catch (const Error& failure) {
    throw Error("Cannot read {}: {}. It is damaged, or not a world's file; choose another.", file.string(),
                failure.what());
  }
}

using tables::position_in;

std::vector<ChunkPos> positions_in(sql::Rows rows) {
  std::vector<ChunkPos> positions;
  while (rows.next()) positions.push_back(position_in(rows));
  return positions;
}

}  // namespace

Archive::Archive(const std::filesystem::path& file) : database_(open_for_reading(file)) {}

std::optional<WorldRecord> Archive::world() {
  return tables::read_world(database_);
}

std::optional<std::string> Archive::chunk(ChunkPos position) {
  return tables::read_chunk(database_, position);
}

std::optional<int> Archive::highest_edited(ChunkPos stack) {
  const auto tops = tables::read_tops(database_, stack);
  return tops.empty() ? std::nullopt : std::optional(tops.rbegin()->first);
}

std::vector<ChunkPos> Archive::chunks_changed_by(std::string_view actor, int64_t since_unix_ms) {
  return positions_in(
      database_.query("SELECT DISTINCT chunk_x, chunk_y, chunk_z FROM history WHERE actor = ? AND unix_ms >= ? AND "
                      "rollback IS NULL ORDER BY 1, 3, 2",
                      actor, since_unix_ms));
}

std::vector<ChunkPos> Archive::chunks_of_rollback(int64_t rollback) {
  return positions_in(
      database_.query("SELECT DISTINCT chunk_x, chunk_y, chunk_z FROM history WHERE rollback = ?", rollback));
}

void Archive::for_each_act(ChunkPos chunk, const std::function<bool(HistoryRecord)>& visit) {
  sql::Rows rows = database_.query(
      "SELECT unix_ms, actor, changes, rollback FROM history WHERE chunk_x = ? AND chunk_y = ? AND chunk_z = ? "
      "ORDER BY id DESC",
      chunk.x, chunk.y, chunk.z);
  while (rows.next()) {
    if (!visit({rows.integer(0), rows.bytes(1), chunk, tables::unpack_changes(rows.bytes(2)), rows.integer(3)})) return;
  }
}

std::vector<AuditRecord> Archive::latest_audit(int count) {
  std::vector<AuditRecord> records;
  sql::Rows rows =
      database_.query("SELECT unix_ms, actor, command, outcome FROM audit ORDER BY id DESC LIMIT ?", count);
  while (rows.next()) records.push_back({rows.integer(0), rows.bytes(1), rows.bytes(2), rows.bytes(3)});
  return records;
}

bool Archive::copy_to(const std::filesystem::path& file, const std::function<bool(double)>& goes_on) {
  // While a statement is open, the connection keeps its snapshot, and the copy need not start again for each commit.
  sql::Rows snapshot = database_.query("SELECT 1 FROM sqlite_schema");
  snapshot.next();
  sql::Database copy(file);
  copy.execute("PRAGMA journal_mode = OFF");
  if (!database_.copy_to(copy, goes_on)) return false;
  copy = sql::Database(file);
  copy.execute("PRAGMA journal_mode = DELETE");
  return true;
}

size_t Archive::count_chunks() {
  return database_.integer("SELECT count(*) FROM chunks");
}

void Archive::for_each_chunk(const std::function<bool(ChunkPos, const std::string&)>& visit) {
  sql::Rows rows = database_.query("SELECT x, y, z, data FROM chunks");
  while (rows.next() && visit(position_in(rows), rows.bytes(3))) {
  }
}

std::vector<std::string> Archive::structural_faults(const std::function<bool()>& goes_on) {
  std::vector<std::string> faults;
  const sql::Interruptible interruptible(database_, goes_on);
  try {
    for (sql::Rows rows = database_.query("PRAGMA integrity_check(10)"); rows.next();) {
      if (rows.bytes(0) != "ok") faults.push_back(rows.bytes(0));
    }
    if (!tables::read_world(database_)) faults.emplace_back("the world's seed is missing");
    for (sql::Rows rows = database_.query("SELECT name, inventory FROM accounts"); rows.next();) {
      if (!tables::is_inventory(rows.bytes(1)))
        faults.push_back(fmt::format("the inventory of {} is damaged", rows.bytes(0)));
    }
  } catch (const Error& failure) {
    faults.emplace_back(failure.what());
  }
  return faults;
}

}  // namespace wold
