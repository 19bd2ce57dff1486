#include "server/net/entity_stream.hpp"

namespace wold {
namespace {

constexpr int kEntityRangeBlocks = 128;

}  // namespace

EntityGrid::EntityGrid(const Players& players) {
  for (const auto& [id, player] : players.all()) {
    const glm::ivec3 feet(glm::round(player.body.feet * msg::kEntityUnitsPerBlock));
    cells_[cell_of(block_at(player.body.feet))].push_back(
        {&player, {id, player.steps, feet, player.controls.look, player.body.on_ground}});
  }
}

std::optional<msg::Entities> EntityStream::advance(const EntityGrid& grid, const Player& viewer, int view_blocks) {
  ++round_;
  msg::Entities news;
  grid.for_each_within(
      viewer.body.feet, std::min(view_blocks, kEntityRangeBlocks), [&](const EntityGrid::Entry& entry) {
        const msg::Entities::Move& now = entry.state;
        if (now.id == viewer.id) return;
        const auto [found, arrived] = known_.try_emplace(now.id);
        found->second.seen_in_round = round_;
        msg::Entities::Move& told = found->second.state;
        if (arrived) news.arrivals.push_back({now.id, entry.player->name()});
        if (!arrived && now.feet == told.feet && now.look == told.look && now.on_ground == told.on_ground) return;
        news.moves.push_back({now.id, now.steps - told.steps, now.feet - told.feet, now.look, now.on_ground});
        told = now;
      });
  std::erase_if(known_, [&](const auto& entry) {
    const bool gone = entry.second.seen_in_round != round_;
    if (gone) news.departures.push_back(entry.first);
    return gone;
  });
  if (news.moves.empty() && news.departures.empty()) return std::nullopt;
  return news;
}

}  // namespace wold
