#pragma once

#include <filesystem>
#include <vector>

#include "server/upkeep/meter.hpp"
#include "shared/voxel/position.hpp"

namespace wold {

struct WorldCheck {
  struct Damage {
    ChunkPos chunk;
    std::string cause;
  };

  size_t chunks = 0;
  std::vector<Damage> damaged;
  std::vector<std::string> faults;  // of the file itself

  bool sound() const { return damaged.empty() && faults.empty(); }
  std::string summary() const;
  // A line for each finding, up to a number.
  std::vector<std::string> findings(size_t most) const;
};

// Reads all of a world's file, live or not, and changes nothing. Throws an Error if it cannot be opened.
WorldCheck check_world(const std::filesystem::path& file, Meter& meter);

}  // namespace wold
