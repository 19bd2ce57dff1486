#include "server/net/terrain_stream.hpp"

#include "shared/net/wire.hpp"

namespace wold {
namespace {

constexpr size_t kUnsentPerPlayer = 48;
constexpr size_t kBacklogBudgetBytes = 8192;

// Shared by all players with the same view. For the simulation thread.
const std::vector<glm::ivec3>& shared_offsets(int blocks) {
  static std::map<int, std::vector<glm::ivec3>> by_view;
  std::vector<glm::ivec3>& offsets = by_view[blocks];
  if (offsets.empty()) offsets = offsets_in_view(blocks);
  return offsets;
}

}  // namespace

TerrainStream::TerrainStream(int view_blocks) : view_blocks_(view_blocks), offsets_(shared_offsets(view_blocks)) {}

void TerrainStream::advance(Game& game, glm::dvec3 feet, Link& link) {
  const ChunkPos centre = chunk_of(block_at(feet));
  if (!range_ || range_->centre != centre) move_to(centre, link);
  for (request_more(game); !unsent_.empty(); request_more(game)) {
    Entry& entry = entries_.at(unsent_.front());
    if (!entry.slot->arrived()) return;
    if (link.backlog() >= kBacklogBudgetBytes) return link.ring_when_drained();
    if (const ChunkPos stack = stack_of(unsent_.front()); sent_by_stack_[stack]++ == 0) {
      link.send(encode_from_server(msg::SkyHeights{stack, entry.slot->sky().encoded()}));
    }
    link.send(encode_from_server(msg::ChunkData{unsent_.front(), entry.slot->encoded()}));
    entry.sent = true;
    unsent_.pop_front();
  }
}

bool TerrainStream::has_sent(ChunkPos position) const {
  const auto found = entries_.find(position);
  return found != entries_.end() && found->second.sent;
}

void TerrainStream::move_to(ChunkPos centre, Link& link) {
  range_ = {centre, view_blocks_};
  link.send(encode_from_server(msg::View{*range_}));
  std::erase_if(entries_, [&](const auto& entry) { return !entry.second.sent || !range_->keeps(entry.first); });
  sent_by_stack_.clear();
  for (const auto& [position, entry] : entries_) ++sent_by_stack_[stack_of(position)];
  unsent_.clear();
  next_offset_ = 0;
}

void TerrainStream::request_more(Game& game) {
  // New land has to be saved too, so it waits for a writer that is behind.
  while (next_offset_ < offsets_.size() && unsent_.size() < kUnsentPerPlayer && !game.store.congested()) {
    const ChunkPos position = range_->centre + offsets_[next_offset_++];
    const auto [entry, added] = entries_.try_emplace(position);
    if (!added) continue;
    entry->second.slot = game.world.hold(position);
    unsent_.push_back(position);
  }
}

}  // namespace wold
