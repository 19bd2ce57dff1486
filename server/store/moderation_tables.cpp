#include "server/store/moderation_tables.hpp"

#include <algorithm>

namespace wold::tables {
namespace {

// In the order of Restriction::Kind.
constexpr std::array<std::string_view, 5> kKindNames{"ban", "address_ban", "mute", "allow", "policy"};

}  // namespace

std::vector<Restriction> read_restrictions(sql::Database& database) {
  std::vector<Restriction> restrictions;
  sql::Rows rows = database.query("SELECT kind, subject, actor, reason, until_unix_ms FROM restrictions");
  while (rows.next()) {
    const auto* kind = std::ranges::find(kKindNames, rows.bytes(0));
    if (kind == kKindNames.end()) continue;
    restrictions.push_back({static_cast<Restriction::Kind>(kind - kKindNames.begin()), rows.bytes(1), rows.bytes(2),
                            rows.bytes(3), rows.is_null(4) ? std::nullopt : std::optional(rows.integer(4))});
  }
  return restrictions;
}

void write_moderation(sql::Database& database, const Batch& batch) {
  for (const auto& [restriction, lifted] : batch.restrictions) {
    const std::string_view kind = kKindNames.at(static_cast<size_t>(restriction.kind));
    if (lifted) {
      database.run("DELETE FROM restrictions WHERE kind = ? AND subject = ?", kind, restriction.subject);
    } else {
      database.run("INSERT OR REPLACE INTO restrictions VALUES (?, ?, ?, ?, ?)", kind, restriction.subject,
                   restriction.actor, restriction.reason, restriction.until_unix_ms);
    }
  }
  for (const AuditRecord& act : batch.audit) {
    database.run("INSERT INTO audit VALUES (NULL, ?, ?, ?, ?)", act.unix_ms, act.actor, act.command, act.outcome);
  }
}

}  // namespace wold::tables
