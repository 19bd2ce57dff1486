#include "server/net/terrain_stream.hpp"

#include "shared/net/wire.hpp"

namespace wold {
namespace {

constexpr size_t kUnsentPerPlayer = 48;
constexpr int kNearbyBlocks = 64;

// Shared by all players with the same view. For the simulation thread.
const std::vector<glm::ivec3>& shared_offsets(int blocks) {
  static std::map<int, std::vector<glm::ivec3>> by_view;
  std::vector<glm::ivec3>& offsets = by_view[blocks];
  if (offsets.empty()) offsets = offsets_in_view(blocks);
  return offsets;
}

}  // namespace

void TerrainStream::advance(Game& game, glm::dvec3 feet, Link& link) {
  // Whole chunks, so that players share a few tables of offsets.
  const int chunks = (std::clamp(wanted_blocks_, kMinViewBlocks, game.settings.max_view) + kChunkSize - 1) / kChunkSize;
  const ViewRange range{chunk_of(block_at(feet)), chunks * kChunkSize};
  if (range != range_ || told_horizon_blocks_ != game.settings.max_horizon) {
    told_horizon_blocks_ = game.settings.max_horizon;
    link.send(encode_from_server(msg::View{range, told_horizon_blocks_}));
    move_to(range);
  }
  for (request_more(game); !unsent_.empty() && !copies_.awaited(); request_more(game)) {
    Entry& entry = entries_.at(unsent_.front());
    if (!entry.slot->arrived()) break;
    if (link.backlog() >= kLandBacklogBytes) {
      link.ring_when_drained();
      break;
    }
    send(unsent_.front(), *entry.slot, link);
    entry.sent = true;
    unsent_.pop_front();
  }
  send_unchanged(link);
}

void TerrainStream::send(ChunkPos position, const ChunkSlot& slot, Link& link) {
  const auto send_whole = [&](const msg::FromServer& message) {
    send_unchanged(link);
    link.send(encode_from_server(message));
  };
  const glm::ivec3 offset = position - range_.centre;
  if (const ChunkPos stack = stack_of(position); sent_skies_.insert(stack).second) {
    const std::string& sky = slot.sky().encoded();
    copies_.has_sky(stack, sky) ? unchanged_.skies.push_back(offset) : send_whole(msg::SkyHeights{stack, sky});
  }
  copies_.has_chunk(position, slot.encoded()) ? unchanged_.chunks.push_back(offset)
                                              : send_whole(msg::ChunkData{position, slot.encoded()});
}

void TerrainStream::send_unchanged(Link& link) {
  if (!unchanged_.skies.empty() || !unchanged_.chunks.empty()) {
    link.send(encode_from_server(std::exchange(unchanged_, {})));
  }
}

bool TerrainStream::has_sent(ChunkPos position) const {
  const auto found = entries_.find(position);
  return found != entries_.end() && found->second.sent;
}

bool TerrainStream::has_sent_nearby() const {
  return unsent_.empty() || !ViewRange{range_.centre, kNearbyBlocks}.contains(unsent_.front());
}

void TerrainStream::move_to(const ViewRange& range) {
  range_ = range;
  copies_.move_to(range);
  std::erase_if(entries_, [&](const auto& entry) { return !entry.second.sent || !range.keeps(entry.first); });
  sent_skies_.clear();
  for (const auto& [position, entry] : entries_) sent_skies_.insert(stack_of(position));
  unsent_.clear();
  unrequested_ = shared_offsets(range.blocks);
}

void TerrainStream::request_more(Game& game) {
  // New land has to be saved too, so it waits for a writer that is behind.
  for (; !unrequested_.empty() && unsent_.size() < kUnsentPerPlayer && !game.store.congested();
       unrequested_ = unrequested_.subspan(1)) {
    const ChunkPos position = range_.centre + unrequested_.front();
    const auto [entry, added] = entries_.try_emplace(position);
    if (!added) continue;
    entry->second.slot = game.world.hold(position);
    unsent_.push_back(position);
  }
}

}  // namespace wold
