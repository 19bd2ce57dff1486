#include "client/core/tile_supply.hpp"

#include <algorithm>
#include <utility>

#include "client/core/land_cache.hpp"
#include "shared/voxel/checksum.hpp"

namespace wold {
namespace {

using namespace std::chrono_literals;

constexpr auto kKeptUnused = 10s;
constexpr auto kRetryAfter = 1s;
// A little under the server's limit.
constexpr Rate kAskingRate{90, 600};

}  // namespace

std::shared_ptr<const Tile> TileSupply::get(TileKey key) {
  Entry& entry = entries_[key];
  entry.used = now_;
  if (!entry.current && !entry.asked && entry.retry <= now_) missed_.push_back(key);
  return entry.tile;
}

std::shared_ptr<const Tile> TileSupply::find(TileKey key) const {
  const auto found = entries_.find(key);
  return found != entries_.end() ? found->second.tile : nullptr;
}

void TileSupply::apply(const msg::TileData& data, LandCache* cache) {
  const auto found = entries_.find(data.key);
  if (found == entries_.end() || !found->second.asked) return;
  Entry& entry = found->second;
  entry.asked = false;
  --unanswered_;
  if (data.refused) {
    entry.retry = now_ + kRetryAfter;
    return;
  }
  entry.current = true;
  if (!data.encoded.empty()) entry.encoded = data.encoded;
  if (data.encoded.empty() && entry.tile) return;
  entry.tile = std::make_shared<const Tile>(decode_tile(data.key, entry.encoded));
  if (cache != nullptr && !data.encoded.empty()) cache->keep_tile(data.key, data.encoded);
}

void TileSupply::apply(const msg::TilesChanged& changed) {
  for (const TileKey key : changed.keys) {
    if (const auto found = entries_.find(key); found != entries_.end()) found->second.current = false;
  }
}

void TileSupply::update(Connection& connection, LandCache* cache) {
  const Instant last = std::exchange(now_, SteadyClock::now());
  std::ranges::stable_sort(missed_, std::greater(), &TileKey::level);
  for (const TileKey key : std::exchange(missed_, {})) {
    if (entries_.at(key).asked || entries_.at(key).current) continue;
    if (reach_blocks_ == 0 || unanswered_ == msg::kMaxTilesWanted || !rate_.allow(kAskingRate, now_)) break;
    ask(key, connection, cache);
  }
  std::erase_if(entries_,
                [&](const auto& entry) { return !entry.second.asked && entry.second.used + kKeptUnused < last; });
}

void TileSupply::ask(TileKey key, Connection& connection, LandCache* cache) {
  Entry& entry = entries_.at(key);
  entry.asked = true;
  ++unanswered_;
  const auto send = [key, &connection](const std::string& copy) {
    connection.send(msg::WantTile{key, copy.empty() ? 0 : checksum_of(copy)});
  };
  if (cache == nullptr || entry.tile) return send(entry.encoded);
  cache->read_tile(key, [this, key, send](std::string copy) { send(entries_[key].encoded = std::move(copy)); });
}

}  // namespace wold
