#pragma once

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

// The monsters' part of tables.hpp.
namespace wold::tables {

std::vector<MonsterRecord> read_monsters_in(sql::Database& database, glm::ivec2 cell);
std::vector<MonsterRecord> read_kept_monsters(sql::Database& database);
std::vector<MonsterRecord> read_monsters(sql::Database& database, const MonsterFilter& filter);
uint64_t read_last_monster_id(sql::Database& database);

void write_monsters(sql::Database& database, const Batch& batch);

}  // namespace wold::tables
