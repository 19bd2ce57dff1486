#pragma once

#include "server/game/game.hpp"

// Homes and teleports. Each act gives the sentence for the player who did it, or throws an Error that says
// why not. The cooldown and the last fight are stored by the wall clock, so joining again clears neither.
namespace wold {

inline constexpr int kCombatSeconds = 10;
inline constexpr int kVisitRequestSeconds = 60;

// Each is 0 once it is over.
int cooldown_seconds(const Game& game, const Player& player, int64_t now_unix_ms);
int combat_seconds(const Player& player, int64_t now_unix_ms);

// Throws an Error if the player may not teleport now.
void check_may_travel(const Game& game, const Player& player, int64_t now_unix_ms);
// Checks that too, and starts the cooldown.
void travel(Game& game, Player& player, glm::dvec3 feet, int64_t now_unix_ms);

std::string set_home(Game& game, Player& player);

std::string ask_to_visit(Game& game, Player& visitor, Player& host, int64_t now_unix_ms);
// With no name, the answer is to the latest request.
std::string answer_visit(Game& game, Player& host, const std::string& name, bool accepted, int64_t now_unix_ms);
// Once a second.
void expire_visits(Game& game);

}  // namespace wold
