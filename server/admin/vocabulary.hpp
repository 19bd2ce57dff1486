#pragma once

#include "server/control/completion.hpp"
#include "server/game/game.hpp"

// What the commands of the console and of players can be completed with.
namespace wold {

// For a role, without the names of players and waypoints.
Completions vocabulary_for(const Game& game, Role role);

// All of it, with every name.
Completions console_vocabulary(const Game& game);

// `vocabulary` is that of the player's role. Its names are replaced with those that suit this question.
msg::Completions complete_for(const Game& game, const Player& player, Completions& vocabulary,
                              const std::string& typed);

}  // namespace wold
