#pragma once

#include <string>
#include <vector>

#include "shared/content/blocks.hpp"
#include "shared/horizon/tile_key.hpp"
#include "shared/voxel/view_range.hpp"

// The messages that carry land, near and far.
namespace wold::msg {

inline constexpr size_t kMaxCopiesInMessage = 128;
inline constexpr size_t kMaxTilesWanted = 64;

struct SetView {
  int blocks = 0;
};

struct Copies {
  struct Copy {
    ChunkPos position;
    bool sky = false;
    uint64_t checksum = 0;
  };
  std::vector<Copy> copies;
  uint32_t views_seen = 0;
  uint32_t views_answered = 0;
};

struct WantTile {
  TileKey key;
  uint64_t checksum = 0;
};

struct View {
  ViewRange range;
  int horizon_blocks = 0;
};

struct ChunkData {
  ChunkPos position;
  std::string encoded;
};

struct BlockChanges {
  struct Change {
    uint16_t index = 0;
    Block block = Block::kAir;
  };
  ChunkPos position;
  std::vector<Change> changes;
};

struct SkyHeights {
  struct Change {
    uint16_t column = 0;
    int16_t height = 0;
  };
  ChunkPos stack;
  std::string encoded;
  std::vector<Change> changes;
};

// Offsets from the view's centre.
struct Unchanged {
  std::vector<glm::ivec3> skies;
  std::vector<glm::ivec3> chunks;
};

struct TileData {
  TileKey key;
  std::string encoded;
  bool refused = false;
};

struct TilesChanged {
  std::vector<TileKey> keys;
};

}  // namespace wold::msg
