#pragma once

#include "server/store/sqlite.hpp"

namespace wold {

// Throws an Error unless this is the number with which Wold marks its files.
void check_application(int64_t id);

// 0 for a new file. One from another program or a newer Wold throws an Error.
size_t stored_version(sql::Database& database);

// Throws an Error if the file names a block that this Wold lacks.
void check_block_names(sql::Database& database);

// Brings a new or older file to today's schema, in one transaction.
void migrate(sql::Database& database);

}  // namespace wold
