#pragma once

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

// The part of tables.hpp for restrictions and the audit log.
namespace wold::tables {

std::vector<Restriction> read_restrictions(sql::Database& database);
void write_moderation(sql::Database& database, const Batch& batch);

}  // namespace wold::tables
