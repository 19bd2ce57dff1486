#pragma once

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

// The part of tables.hpp for accounts and all that they hold.
namespace wold::tables {

std::optional<AccountRecord> read_account(sql::Database& database, std::string_view name);
AccountLists read_account_lists(sql::Database& database, std::string_view name);
// Of the accounts that have been given colours.
size_t count_coloured(sql::Database& database);

bool is_inventory(std::string_view bytes);

void write_accounts(sql::Database& database, const Batch& batch);

}  // namespace wold::tables
