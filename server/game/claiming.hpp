#pragma once

#include "server/game/game.hpp"

// The rules of claims. Each act gives the sentence for the player who did it, or throws an Error that says why not.
namespace wold {

inline constexpr size_t kMostTrusted = 50;

// As that player is told it.
msg::Claim claim_as_seen(const Game& game, const Claims::Claim& claim, const Player& viewer);
// Why the spawn protection or a claim keeps the player from changing that block, or nothing.
std::optional<std::string> bar_to_editing(const Game& game, const Player& player, BlockPos at);
// Where to go from land that is too near the spawn point to be claimed.
std::string way_to_claimable_land(const Game& game, BlockPos from);

// The stack that the player stands in. One that is theirs already gets the title.
std::string claim(Game& game, Player& player, const std::string& title);
std::string unclaim(Game& game, Player& player, BlockPos column);
std::string set_trust(Game& game, Player& player, const std::string& name, bool trusted);

// Past every rule. With no owner it removes the claim.
void set_claim(Game& game, const ClaimRecord& record);

// Throws an Error if it is too long for a claim or a waypoint.
void check_title(const std::string& title);

}  // namespace wold
