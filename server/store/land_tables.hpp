#pragma once

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

// The part of tables.hpp for whose the land is, and for the blocks that creative mode made.
namespace wold::tables {

std::vector<ClaimRecord> read_claims(sql::Database& database);
std::vector<TrustRecord> read_trust(sql::Database& database);
std::vector<uint16_t> read_conjured(sql::Database& database, ChunkPos chunk);

void write_land(sql::Database& database, const Batch& batch);

}  // namespace wold::tables
