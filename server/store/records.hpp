#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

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

enum class Role { kPlayer, kAdmin };

struct AccountRecord {
  std::string name;
  std::string password_hash;
  Role role = Role::kPlayer;
  std::optional<glm::dvec3> feet;  // nothing until the first visit
  Inventory inventory;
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
};

// Reaches the disk whole or not at all.
struct Batch {
  std::optional<WorldRecord> world;
  std::vector<ChunkRecord> chunks;
  std::vector<AccountRecord> accounts;
  std::vector<HistoryRecord> history;

  bool empty() const { return !world && chunks.empty() && accounts.empty() && history.empty(); }
};

}  // namespace wold
