#pragma once

#include "server/game/game.hpp"

namespace wold {

// What one client has been told of its player's profile, friends and claims, so that only changes are sent.
class ProfileStream {
 public:
  static constexpr int kClaimRangeChunks = 16;

  // Once a tick. Players take turns at the work that goes by the clock.
  std::vector<msg::FromServer> advance(const Game& game, const Player& player);

 private:
  msg::Claims claim_news(const Game& game, const Player& player);

  std::optional<uint32_t> account_revision_;
  std::optional<msg::Profile> profile_;
  msg::Whereabouts whereabouts_;
  std::optional<uint64_t> claims_revision_;
  ChunkPos claims_centre_;
  std::unordered_map<ChunkPos, uint64_t> claim_revisions_;
};

// Its work does not grow with the number of players.
msg::PlayerList list_players(const Game& game, const Player& asker, std::string_view prefix);

}  // namespace wold
