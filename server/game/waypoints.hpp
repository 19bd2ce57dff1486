#pragma once

#include "server/game/game.hpp"

// Each act gives the sentence for the player who did it, or throws an Error that says why not.
namespace wold {

inline constexpr size_t kMostWaypoints = 64;

// A waypoint of the same title, in any letter case, is replaced.
std::string set_waypoint(Game& game, Player& player, const std::string& title, BlockPos at);
std::string forget_waypoint(Game& game, Player& player, const std::string& title);
// Gives a friend a copy, which replaces only an earlier gift of the same giver.
// "home" is the player's home, unless a waypoint has that title.
std::string share_waypoint(Game& game, Player& player, const AccountHold& other, const std::string& title);

}  // namespace wold
