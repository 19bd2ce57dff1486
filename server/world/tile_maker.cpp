#include "server/world/tile_maker.hpp"

#include <algorithm>
#include <unordered_map>

#include "shared/base/error.hpp"
#include "shared/light/skyline.hpp"
#include "shared/voxel/chunk_codec.hpp"

namespace wold {
namespace {

// Deeper water looks no different, and a level floor takes no bytes.
constexpr float kDeepestSeen = -14;
// Heights are rounded to whole blocks.
constexpr float kLowestDry = -0.5F;

Tile::Sample sample_of(const Landscape& land) {
  const auto woods = static_cast<uint8_t>(std::clamp(std::round(land.woods * Tile::kFullWoods), 0.0F, 15.0F));
  return {std::max(land.height, kDeepestSeen), static_cast<uint8_t>(land.ground),
          static_cast<uint8_t>(woods > 0 ? land.foliage : Block::kAir), woods, land.height < kLowestDry};
}

// One stack as it was generated and as it is now.
class EditedStack {
 public:
  EditedStack(const Generator& generator, Store& store, ChunkPos stack, std::vector<int> edited_levels)
      : generator_(generator), store_(store), stack_(stack), edited_levels_(std::move(edited_levels)) {}

  // Nothing where the column looks as it did.
  std::optional<Tile::Sample> change_at(glm::ivec2 column) {
    const Tile::Sample now = top_of(column, true);
    return now == top_of(column, false) ? std::nullopt : std::optional(now);
  }

 private:
  // Between the ground and the edits above it there is nothing, so those levels are not generated.
  Tile::Sample top_of(glm::ivec2 column, bool with_edits) {
    const int ground = std::max(generator_.ground_height(column.x, column.y), 0) >> 5;
    bool sea = false;
    for (int level = std::max(ground, edited_levels_.back()); level >= -kWorldHeight / kChunkSize; --level) {
      const bool edited = std::ranges::binary_search(edited_levels_, level);
      if (level > ground && !edited) continue;
      const Chunk& blocks = chunk(level, edited && with_edits);
      for (int y = level * kChunkSize + kChunkSize - 1; y >= level * kChunkSize; --y) {
        const Block block = blocks.get(index_in_chunk({column.x, y, column.y}));
        const bool liquid = kind_of(block).shape == Shape::kLiquid;
        if (liquid && y == -1) sea = true;
        if (liquid ? sea : !is_solid(block) || kind_of(block).shape == Shape::kFoliage) continue;
        return {y + 1.0F, static_cast<uint8_t>(liquid ? Block::kWater : block), 0, 0, sea};
      }
    }
    return {-kWorldHeight, static_cast<uint8_t>(Block::kStone)};
  }

  const Chunk& chunk(int level, bool stored) {
    const auto [entry, added] = chunks_.try_emplace({level, stored});
    const ChunkPos position{stack_.x, level, stack_.z};
    if (added) {
      entry->second = stored ? decode_chunk(store_.read_chunk(position).value_or("")) : generator_.generate(position);
    }
    return entry->second;
  }

  const Generator& generator_;
  Store& store_;
  ChunkPos stack_;
  std::vector<int> edited_levels_;  // rising
  std::map<std::pair<int, bool>, Chunk> chunks_;
};

using EditedLevels = std::unordered_map<ChunkPos, std::vector<int>>;

ChunkPos stack_at(glm::ivec2 column) {
  return chunk_of({column.x, 0, column.y});
}

// Otherwise one hut that a coarse sample happens to hit would grow to the size of its cell.
bool edits_fill_cell(const EditedLevels& edited, ChunkPos middle, int spacing) {
  const int reach = spacing / kChunkSize / 2;
  int balance = 0;
  BlockBox{{-reach, 0, -reach}, {reach, 0, reach}}.for_each_block(
      [&](glm::ivec3 offset) { balance += edited.contains(middle + offset) ? 2 : -1; });
  return balance > 0;
}

// The lowest of four columns near the sample, if all of them have changed.
std::optional<Tile::Sample> change_around(EditedStack& stack, glm::ivec2 column, int spacing) {
  const int step = std::min(spacing / 2, kChunkSize / 2);
  std::optional<Tile::Sample> lowest;
  for (int corner = 0; corner < 4; ++corner) {
    const auto changed = stack.change_at(column + step * glm::ivec2(corner & 1, corner >> 1));
    if (!changed) return std::nullopt;
    if (!lowest || changed->height < lowest->height) lowest = changed;
  }
  return lowest;
}

void show_edits(Tile& tile, const Generator& generator, Store& store) {
  const int spacing = tile.key.spacing();
  const glm::ivec2 origin = tile.key.origin();
  EditedLevels edited;
  for (const ChunkPos chunk :
       store.read_edited(stack_at(origin - 2 * spacing), stack_at(origin + tile.key.size() + 2 * spacing))) {
    edited[stack_of(chunk)].push_back(chunk.y);
  }
  for (auto [position, levels] : edited) {
    // The samples that lie in this stack.
    const glm::ivec2 corner = glm::ivec2(position.x, position.z) * kChunkSize - origin;
    const int shift = tile.key.level + 1;
    const glm::ivec2 first = glm::max((corner + spacing - 1) >> shift, -1);
    const glm::ivec2 last = glm::min((corner + kChunkSize - 1) >> shift, kTileCells + 1);
    if (first.x > last.x || first.y > last.y || !edits_fill_cell(edited, position, spacing)) continue;
    std::ranges::sort(levels);
    EditedStack stack(generator, store, position, std::move(levels));
    for (int x = first.x; x <= last.x; ++x) {
      for (int z = first.y; z <= last.y; ++z) {
        tile.at(x, z) = change_around(stack, origin + spacing * glm::ivec2(x, z), spacing).value_or(tile.at(x, z));
      }
    }
  }
}

}  // namespace

Tile make_tile(TileKey key, const Generator& generator, Store& store) {
  Tile tile{key};
  for (int z = -1; z <= kTileCells + 1; ++z) {
    for (int x = -1; x <= kTileCells + 1; ++x) {
      const glm::ivec2 column = key.origin() + key.spacing() * glm::ivec2(x, z);
      tile.at(x, z) = sample_of(generator.landscape(column.x, column.y));
    }
  }
  try {
    show_edits(tile, generator, store);
  } catch (const Error&) {
    // A damaged chunk is reported when it is loaded. Far land can do without the edits.
    return tile;
  }
  return tile;
}

}  // namespace wold
