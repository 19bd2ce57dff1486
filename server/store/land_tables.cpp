#include "server/store/land_tables.hpp"

#include "shared/base/bytes.hpp"

namespace wold::tables {

std::vector<ClaimRecord> read_claims(sql::Database& database) {
  std::vector<ClaimRecord> claims;
  for (sql::Rows rows = database.query("SELECT x, z, owner, title FROM claims"); rows.next();) {
    claims.push_back(
        {{static_cast<int>(rows.integer(0)), 0, static_cast<int>(rows.integer(1))}, rows.bytes(2), rows.bytes(3)});
  }
  return claims;
}

std::vector<TrustRecord> read_trust(sql::Database& database) {
  std::vector<TrustRecord> trust;
  for (sql::Rows rows = database.query("SELECT owner, trusted FROM trust"); rows.next();) {
    trust.push_back({rows.bytes(0), rows.bytes(1)});
  }
  return trust;
}

std::vector<uint16_t> read_conjured(sql::Database& database, ChunkPos chunk) {
  sql::Rows row =
      database.query("SELECT blocks FROM conjured WHERE x = ? AND y = ? AND z = ?", chunk.x, chunk.y, chunk.z);
  const std::string bytes = row.next() ? row.bytes(0) : "";
  std::vector<uint16_t> indices;
  for (size_t at = 0; at + 2 <= bytes.size(); at += 2) indices.push_back(read_little<uint16_t>(bytes, at));
  return indices;
}

void write_land(sql::Database& database, const Batch& batch) {
  for (const auto& [at, owner, title] : batch.claims) {
    owner.empty() ? database.run("DELETE FROM claims WHERE x = ? AND z = ?", at.x, at.z)
                  : database.run("INSERT OR REPLACE INTO claims VALUES (?, ?, ?, ?)", at.x, at.z, owner, title);
  }
  for (const auto& [owner, trusted, holds] : batch.trust) {
    holds ? database.run("INSERT OR REPLACE INTO trust VALUES (?, ?)", owner, trusted)
          : database.run("DELETE FROM trust WHERE owner = ? AND trusted = ?", owner, trusted);
  }
  for (const auto& [at, indices] : batch.conjured) {
    std::string bytes;
    for (const uint16_t index : indices) append_little(bytes, index);
    bytes.empty()
        ? database.run("DELETE FROM conjured WHERE x = ? AND y = ? AND z = ?", at.x, at.y, at.z)
        : database.run("INSERT OR REPLACE INTO conjured VALUES (?, ?, ?, ?)", at.x, at.y, at.z, sql::Blob{bytes});
  }
}

}  // namespace wold::tables
