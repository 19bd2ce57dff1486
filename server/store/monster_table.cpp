#include "server/store/monster_table.hpp"

namespace wold::tables {
namespace {

std::vector<MonsterRecord> read_all(sql::Rows rows, const MonsterFilter& filter = {}) {
  const auto point = [&](int first) {
    const glm::dvec3 edge(kWorldRadius + 1, kWorldHeight + 1, kWorldRadius + 1);
    return glm::clamp(glm::dvec3(rows.real(first), rows.real(first + 1), rows.real(first + 2)), -edge, edge);
  };
  std::vector<MonsterRecord> monsters;
  while (rows.next()) {
    if (!filter.matches(rows.bytes(1), point(3))) continue;
    monsters.push_back({static_cast<uint64_t>(rows.integer(0)), rows.bytes(1), static_cast<int>(rows.integer(2)),
                        point(3), static_cast<int>(rows.integer(6)), point(7),
                        glm::ivec2(rows.integer(10), rows.integer(11)), rows.integer(12) != 0});
  }
  return monsters;
}

}  // namespace

std::vector<MonsterRecord> read_monsters_in(sql::Database& database, glm::ivec2 cell) {
  return read_all(database.query("SELECT * FROM monsters WHERE cell_x = ? AND cell_z = ?", cell.x, cell.y));
}

std::vector<MonsterRecord> read_kept_monsters(sql::Database& database) {
  return read_all(database.query("SELECT * FROM monsters WHERE kept"));
}

std::vector<MonsterRecord> read_monsters(sql::Database& database, const MonsterFilter& filter) {
  return read_all(database.query("SELECT * FROM monsters"), filter);
}

uint64_t read_last_monster_id(sql::Database& database) {
  return database.integer("SELECT max(id) FROM monsters");
}

void write_monsters(sql::Database& database, const Batch& batch) {
  for (const auto& [id, kind, level, feet, health, home, cell, kept] : batch.monsters) {
    database.run("INSERT OR REPLACE INTO monsters VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 static_cast<int64_t>(id), kind, level, feet.x, feet.y, feet.z, health, home.x, home.y, home.z, cell.x,
                 cell.y, kept ? 1 : 0);
  }
  for (const uint64_t id : batch.removed_monsters) {
    database.run("DELETE FROM monsters WHERE id = ?", static_cast<int64_t>(id));
  }
}

}  // namespace wold::tables
