#pragma once

#include "server/game/game.hpp"

// A player's requests. Each either changes block, inventory and history together, in the store's open batch, or
// changes nothing and gives the reason.
namespace wold {

using Refusal = std::optional<std::string>;
inline constexpr const char* kCannotSave = "The server cannot save just now. Try again shortly.";

// How much sooner than its time a Dig may come. The next one pays it back, so nobody digs faster on the whole.
inline constexpr int kDigAllowanceSteps = 10;

void begin_digging(Player& player, const msg::Digging& digging);
Refusal apply(Game& game, Player& player, const msg::Dig& dig);
Refusal apply(Game& game, Player& player, const msg::Place& place);

}  // namespace wold
