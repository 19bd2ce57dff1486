#pragma once

#include "server/game/game.hpp"

// Friends, private messages and ignoring. Each act gives the sentence for the player who did it, or throws an Error
// that says why not. Both sides of a friendship change in the same batch, whether or not the other player is in.
namespace wold {

inline constexpr size_t kMostFriends = 100;
// Of unanswered requests, each way.
inline constexpr size_t kMostFriendRequests = 20;
inline constexpr size_t kMostIgnored = 100;

// Asks, or accepts if the other has asked.
std::string befriend(Game& game, Player& player, const AccountHold& other);
// Also declines a request, or takes one back.
std::string unfriend(Game& game, Player& player, const AccountHold& other);
// This ends a friendship too.
std::string ignore(Game& game, Player& player, const AccountHold& other);
std::string unignore(Game& game, Player& player, const AccountHold& other);

// Both see it in their chat.
void whisper(Game& game, Player& speaker, Player& listener, const std::string& text);

// These throw an Error if it is not so.
void check_not_muted(const Game& game, const std::string& name);
void check_friends(const Player& player, const std::string& other);

}  // namespace wold
