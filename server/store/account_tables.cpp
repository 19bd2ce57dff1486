#include "server/store/account_tables.hpp"

#include "shared/base/bytes.hpp"
#include "shared/base/error.hpp"

namespace wold::tables {
namespace {

constexpr size_t kStackBytes = 4;
constexpr size_t kOwedBytes = 6;

constexpr std::array<std::pair<std::string_view, NameSet AccountLists::*>, 4> kRelations{{
    {"friend", &AccountLists::friends},
    {"asked_by", &AccountLists::asked_by},
    {"asked", &AccountLists::asked},
    {"ignored", &AccountLists::ignored},
}};

std::string pack(const Inventory& inventory) {
  std::string bytes;
  for (size_t slot = 0; slot <= kArmourSlot; ++slot) {
    append_little(bytes, inventory.at(slot).item.id());
    append_little(bytes, inventory.at(slot).count);
  }
  return bytes;
}

void put_on_best_armour(Inventory& inventory) {
  const auto* best = std::ranges::max_element(inventory.slots, {},
                                              [](Stack stack) { return stack.item.strength_as(GearUse::kArmour); });
  inventory.move(best - inventory.slots.begin(), kArmourSlot, 1);
}

Inventory unpack_inventory(std::string_view bytes) {
  if (!is_inventory(bytes)) throw Error("its inventory is damaged");
  Inventory inventory;
  for (size_t slot = 0; slot < bytes.size() / kStackBytes; ++slot) {
    inventory.at(slot) = {Item::with_id(read_little<uint16_t>(bytes, slot * kStackBytes)),
                          read_little<uint16_t>(bytes, slot * kStackBytes + 2)};
  }
  // It was stored before there was a slot for armour, when the best that was carried counted.
  if (bytes.size() == kInventorySlots * kStackBytes) put_on_best_armour(inventory);
  return inventory;
}

std::string pack(const std::vector<Owed>& owed) {
  std::string bytes;
  for (const auto [item, count] : owed) {
    append_little(bytes, item.id());
    append_little(bytes, count);
  }
  return bytes;
}

std::vector<Owed> unpack_owed(std::string_view bytes) {
  if (bytes.size() % kOwedBytes != 0) throw Error("its list of owed items is damaged");
  std::vector<Owed> owed;
  for (size_t at = 0; at < bytes.size(); at += kOwedBytes) {
    owed.push_back({Item::with_id(read_little<uint16_t>(bytes, at)), read_little<uint32_t>(bytes, at + 2)});
  }
  return owed;
}

std::optional<glm::dvec3> point_in(const sql::Rows& row, int first) {
  if (row.is_null(first)) return std::nullopt;
  return glm::dvec3(row.real(first), row.real(first + 1), row.real(first + 2));
}

void write(sql::Database& database, const AccountRecord& account) {
  const auto axis = [](const std::optional<glm::dvec3>& point, int index) {
    return point ? std::optional((*point)[index]) : std::nullopt;
  };
  const auto blob = [](const std::string& bytes) {
    return bytes.empty() ? std::nullopt : std::optional(sql::Blob{bytes});
  };
  const auto dye = [&](uint8_t Colours::*part) {
    return account.colours ? std::optional<int>(*account.colours.*part) : std::nullopt;
  };
  const std::string creative_inventory =
      account.creative_inventory == Inventory{} ? "" : pack(account.creative_inventory);
  database.run("INSERT OR REPLACE INTO accounts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               account.name, account.password_hash, name_of(account.role), axis(account.feet, 0), axis(account.feet, 1),
               axis(account.feet, 2), sql::Blob{pack(account.inventory)}, account.health, account.experience,
               account.last_seen_unix_ms, account.last_address, blob(pack(account.owed)),
               std::optional<int>(account.creative), blob(creative_inventory), dye(&Colours::tunic),
               dye(&Colours::trim), axis(account.home, 0), axis(account.home, 1), axis(account.home, 2),
               account.travelled_unix_ms, account.fought_unix_ms);
}

void write(sql::Database& database, const std::string& name, const AccountLists& lists) {
  database.run("DELETE FROM relations WHERE account = ?", name);
  for (const auto& [kind, names] : kRelations) {
    for (const std::string& other : lists.*names)
      database.run("INSERT INTO relations VALUES (?, ?, ?)", name, kind, other);
  }
  database.run("DELETE FROM waypoints WHERE account = ?", name);
  for (const auto& [title, at, giver] : lists.waypoints) {
    database.run("INSERT INTO waypoints VALUES (?, ?, ?, ?, ?, ?)", name, title, at.x, at.y, at.z, giver);
  }
  database.run("DELETE FROM tokens WHERE account = ?", name);
  for (const auto& [hash, used_unix_ms] : lists.tokens) {
    database.run("INSERT INTO tokens VALUES (?, ?, ?)", name, sql::Blob{hash}, used_unix_ms);
  }
}

}  // namespace

std::optional<AccountRecord> read_account(sql::Database& database, std::string_view name) {
  sql::Rows row = database.query(
      "SELECT name, password_hash, role, x, y, z, inventory, health, experience, last_seen_unix_ms, last_address, "
      "owed, creative, creative_inventory, tunic, trim, home_x, home_y, home_z, travelled_unix_ms, fought_unix_ms "
      "FROM accounts WHERE name = ?",
      name);
  if (!row.next()) return std::nullopt;
  AccountRecord account{row.bytes(0), row.bytes(1)};
  for (const Role role : {Role::kModerator, Role::kAdmin}) {
    if (row.bytes(2) == name_of(role)) account.role = role;
  }
  account.feet = point_in(row, 3);
  account.inventory = unpack_inventory(row.bytes(6));
  if (!row.is_null(7)) account.health = static_cast<int>(row.integer(7));
  account.experience = row.integer(8);
  account.last_seen_unix_ms = row.integer(9);
  account.last_address = row.bytes(10);
  if (!row.is_null(11)) account.owed = unpack_owed(row.bytes(11));
  if (!row.is_null(12)) account.creative = row.integer(12) != 0;
  if (!row.is_null(13)) account.creative_inventory = unpack_inventory(row.bytes(13));
  if (!row.is_null(14))
    account.colours = {static_cast<uint8_t>(row.integer(14)), static_cast<uint8_t>(row.integer(15))};
  account.home = point_in(row, 16);
  account.travelled_unix_ms = row.integer(19);
  account.fought_unix_ms = row.integer(20);
  return account;
}

AccountLists read_account_lists(sql::Database& database, std::string_view name) {
  AccountLists lists;
  for (sql::Rows rows = database.query("SELECT kind, other FROM relations WHERE account = ?", name); rows.next();) {
    for (const auto& [kind, names] : kRelations) {
      if (rows.bytes(0) == kind) (lists.*names).insert(rows.bytes(1));
    }
  }
  for (sql::Rows rows =
           database.query("SELECT title, x, y, z, giver FROM waypoints WHERE account = ? ORDER BY rowid", name);
       rows.next();) {
    lists.waypoints.push_back(
        {rows.bytes(0), BlockPos(rows.integer(1), rows.integer(2), rows.integer(3)), rows.bytes(4)});
  }
  for (sql::Rows rows = database.query("SELECT hash, used_unix_ms FROM tokens WHERE account = ?", name); rows.next();) {
    lists.tokens.push_back({rows.bytes(0), rows.integer(1)});
  }
  return lists;
}

size_t count_coloured(sql::Database& database) {
  return database.integer("SELECT count(tunic) FROM accounts");
}

bool is_inventory(std::string_view bytes) {
  return bytes.size() == kInventorySlots * kStackBytes || bytes.size() == (kArmourSlot + 1) * kStackBytes;
}

void write_accounts(sql::Database& database, const Batch& batch) {
  for (const AccountRecord& account : batch.accounts) write(database, account);
  for (const auto& [name, lists] : batch.account_lists) write(database, name, lists);
}

}  // namespace wold::tables
