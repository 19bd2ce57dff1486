#pragma once

#include "server/store/sqlite.hpp"

namespace wold {

// Brings a new or older file to today's schema. A file from another program or a newer Wold throws an Error,
// before anything is written to it.
void prepare_schema(sql::Database& database);

}  // namespace wold
