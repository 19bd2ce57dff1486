#pragma once

#include "server/store/sqlite.hpp"

namespace wold {

// 0 for a new file. One from another program or a newer Wold throws an Error.
size_t stored_version(sql::Database& database);

// Brings a new or older file to today's schema. A file from another program or a newer Wold throws an Error,
// before anything is written to it.
void prepare_schema(sql::Database& database);

}  // namespace wold
