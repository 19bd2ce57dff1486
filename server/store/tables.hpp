#pragma once

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

// Records to and from rows. A read gives the record or nothing, and throws an Error when it fails.
namespace wold::tables {

std::optional<WorldRecord> read_world(sql::Database& database);
std::optional<std::string> read_chunk(sql::Database& database, ChunkPos position);
std::map<int, std::string> read_tops(sql::Database& database, ChunkPos stack);
std::vector<ChunkPos> read_edited(sql::Database& database, ChunkPos low, ChunkPos high);

int64_t read_last_rollback(sql::Database& database);
std::vector<UnsettledRecord> read_unsettled(sql::Database& database);

// From a row's first three columns.
ChunkPos position_in(const sql::Rows& row);

std::vector<BlockChange> unpack_changes(std::string_view bytes);

// Within the caller's transaction.
void write(sql::Database& database, const Batch& batch);

}  // namespace wold::tables
