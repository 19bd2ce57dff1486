#pragma once

#include <filesystem>

#include "server/store/records.hpp"
#include "server/upkeep/meter.hpp"

namespace wold {

struct RepairPlan {
  struct Damaged {
    ChunkPos position;
    std::optional<std::string> encoded;  // nothing if the backup has no sound copy
  };

  std::vector<Damaged> chunks;
  size_t left_for_later = 0;
  std::vector<std::string> faults;  // of the world's file itself, which no chunk mends
};

// Finds a world's damaged chunks, and rebuilds each from a backup's copy and the history of later edits. It waits for
// the disk and changes nothing. Throws an Error, also for the backup of another world.
RepairPlan plan_repair(const std::filesystem::path& world_file, const std::filesystem::path& backup, Meter& meter);

}  // namespace wold
