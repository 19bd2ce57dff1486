#pragma once

#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "shared/content/colours.hpp"
#include "shared/content/inventory.hpp"
#include "shared/physics/movement.hpp"

namespace wold {

struct WorldRecord {
  int64_t seed = 0;
  std::string generator;
  int generator_version = 0;
  BlockPos spawn{0};
  double time_of_day = 0;
};

enum class Role { kPlayer, kModerator, kAdmin };
inline constexpr std::array<std::string_view, 3> kRoleNames{"player", "moderator", "admin"};

constexpr std::string_view name_of(Role role) {
  return kRoleNames.at(static_cast<size_t>(role));
}

// What a player has won and had no room for.
struct Owed {
  Item item;
  uint32_t count = 0;
};

struct AccountRecord {
  std::string name;
  std::string password_hash;
  Role role = Role::kPlayer;
  std::optional<glm::dvec3> feet;  // nothing until the first visit
  Inventory inventory;
  std::optional<int> health;  // nothing is full, and 0 is dead
  int64_t experience = 0;
  int64_t last_seen_unix_ms = 0;
  std::string last_address;
  std::vector<Owed> owed;
  std::optional<bool> creative;  // nothing follows the setting
  // Creative mode has its own, so that nothing from it is left afterwards.
  Inventory creative_inventory;
  std::optional<Colours> colours;  // nothing until the first visit
  std::optional<glm::dvec3> home;
  int64_t travelled_unix_ms = 0;
  int64_t fought_unix_ms = 0;
};

// Names as their accounts spell them.
using NameSet = std::set<std::string>;

struct WaypointRecord {
  std::string title;
  BlockPos position{0};
  std::string giver;
};

struct TokenRecord {
  std::string hash;
  int64_t used_unix_ms = 0;
};

// The part of an account that seldom changes, and so is not written again with each edit.
struct AccountLists {
  NameSet friends;
  NameSet asked_by;
  NameSet asked;
  NameSet ignored;
  std::vector<WaypointRecord> waypoints;
  std::vector<TokenRecord> tokens;
};

struct ClaimRecord {
  ChunkPos stack;     // y is 0
  std::string owner;  // empty once it is removed
  std::string title;
};

struct TrustRecord {
  std::string owner;
  std::string trusted;
  bool holds = true;
};

// The blocks of a chunk that were placed in creative mode.
struct ConjuredRecord {
  ChunkPos chunk;
  std::vector<uint16_t> indices;  // rising
};

struct Restriction {
  enum class Kind { kBan, kAddressBan, kMute, kAllow, kPolicy };

  Kind kind = Kind::kBan;
  std::string subject;
  std::string actor;
  std::string reason;
  std::optional<int64_t> until_unix_ms;
};

struct AuditRecord {
  int64_t unix_ms = 0;
  std::string actor;
  std::string command;
  std::string outcome;
};

struct MonsterRecord {
  uint64_t id = 0;
  std::string kind;
  int level = 1;
  glm::dvec3 feet{0};
  int health = 0;
  glm::dvec3 home{0};
  glm::ivec2 cell{0};  // that the feet are in
  bool kept = false;

  bool operator==(const MonsterRecord&) const = default;
};

struct MonsterFilter {
  std::optional<std::string> kind;
  glm::dvec3 centre{0};
  std::optional<double> radius;

  bool matches(std::string_view of_kind, glm::dvec3 feet) const {
    return (!kind || of_kind == *kind) && (!radius || glm::distance(feet, centre) <= *radius);
  }
};

// One revision of a chunk. The world, the writer and the network share the bytes.
using EncodedChunk = std::shared_ptr<const std::string>;

struct ChunkRecord {
  ChunkPos position;
  EncodedChunk encoded;
  std::optional<std::string> tops;  // of an edited chunk, for the skyline
};

struct BlockChange {
  uint16_t index = 0;
  Block before = Block::kAir;
  Block after = Block::kAir;
};

// What one act changed in one chunk.
struct HistoryRecord {
  int64_t unix_ms = 0;
  std::string actor;
  ChunkPos chunk;
  std::vector<BlockChange> changes;
  int64_t rollback = 0;  // the number of the one that it is part of
};

// A chunk whose water is on the move.
struct UnsettledRecord {
  ChunkPos position;
  std::optional<int> reach;  // nothing once it is at rest
};

// Reaches the disk whole or not at all.
struct Batch {
  std::optional<WorldRecord> world;
  std::vector<ChunkRecord> chunks;
  std::vector<AccountRecord> accounts;
  std::vector<std::pair<std::string, AccountLists>> account_lists;
  std::vector<ClaimRecord> claims;
  std::vector<TrustRecord> trust;
  std::vector<ConjuredRecord> conjured;
  std::vector<HistoryRecord> history;
  std::vector<MonsterRecord> monsters;
  std::vector<uint64_t> removed_monsters;  // after those above are written
  struct RestrictionChange {
    Restriction restriction;
    bool lifted;
  };
  std::vector<RestrictionChange> restrictions;
  std::vector<AuditRecord> audit;
  std::vector<UnsettledRecord> unsettled;
  std::optional<int64_t> forget_history_before_unix_ms;  // a limited number of rows at a time

  size_t rows() const {
    return (world ? 1 : 0) + chunks.size() + accounts.size() + account_lists.size() + claims.size() + trust.size() +
           conjured.size() + history.size() + monsters.size() + removed_monsters.size() + restrictions.size() +
           audit.size() + unsettled.size() + (forget_history_before_unix_ms ? 1 : 0);
  }
  bool empty() const { return rows() == 0; }
};

}  // namespace wold
