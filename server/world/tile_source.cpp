#include "server/world/tile_source.hpp"

#include "server/world/tile_maker.hpp"

namespace wold {
namespace {

// Up to twice as many are kept, of about 4 kB each.
constexpr size_t kRecentTiles = 4096;
constexpr size_t kMadeAtOnce = 8;
constexpr size_t kMostCounts = 1 << 16;
constexpr size_t kMostToldAtOnce = 256;

// As many blocks as raise four of its cells by one.
size_t blocks_that_show(TileKey key) {
  return size_t{4} * key.spacing() * key.spacing();
}

}  // namespace

TileSource::TileSource(Store& store, const Generator& generator, Wakeup& made)
    : store_(store), generator_(generator), workers_(worker_count(2), kMadeAtOnce, &made) {}

const std::string* TileSource::find(TileKey key) {
  if (const auto found = recent_.find(key); found != recent_.end()) {
    return found->second->empty() ? nullptr : found->second.get();
  }
  const auto old = older_.extract(key);
  if (!old && workers_.full()) return nullptr;
  if (recent_.size() >= kRecentTiles) older_ = std::exchange(recent_, {});
  const Entry entry = recent_[key] = old ? old.mapped() : std::make_shared<std::string>();
  if (!old) {
    workers_.submit([this, key, entry]() -> WorkerPool::Finish {
      return [entry, encoded = encode_tile(make_tile(key, generator_, store_))] { *entry = encoded; };
    });
  }
  return entry->empty() ? nullptr : entry.get();
}

void TileSource::notice(const World::Changes& changes) {
  if (blocks_changed_.size() > kMostCounts) blocks_changed_.clear();
  for (const auto& [position, change] : changes) {
    const glm::ivec2 corner = glm::ivec2(position.x, position.z) * kChunkSize;
    for (int level = 0; level <= kTopTileLevel; ++level) {
      // A tile's samples reach a little way into its neighbours.
      const int margin = 2 * TileKey{level}.spacing();
      const TileKey low = TileKey::containing(level, corner - margin);
      const TileKey high = TileKey::containing(level, corner + kChunkSize - 1 + margin);
      for (TileKey key = low; key.x <= high.x; ++key.x) {
        for (key.z = low.z; key.z <= high.z; ++key.z) {
          blocks_changed_[key] += change.blocks.size();
          if (blocks_changed_[key] < blocks_that_show(key)) continue;
          blocks_changed_.erase(key);
          outdated_[key] = store_.ticket();
        }
      }
    }
  }
}

std::vector<TileKey> TileSource::take_changed() {
  std::vector<TileKey> changed;
  std::erase_if(outdated_, [&](const auto& entry) {
    if (changed.size() == kMostToldAtOnce || !store_.is_saved(entry.second)) return false;
    changed.push_back(entry.first);
    recent_.erase(entry.first);
    older_.erase(entry.first);
    return true;
  });
  return changed;
}

}  // namespace wold
