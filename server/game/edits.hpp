#pragma once

#include "server/game/game.hpp"

// A player's requests. Each either changes block, inventory and history together, in the store's open batch, or
// changes nothing and gives the reason.
namespace wold {

using Refusal = std::optional<std::string>;
inline constexpr const char* kCannotSave = "The server cannot save just now. Try again shortly.";

Refusal apply(Game& game, Player& player, const msg::Dig& dig);
Refusal apply(Game& game, Player& player, const msg::Place& place);
Refusal apply(Game& game, Player& player, const msg::SwapSlots& swap);

}  // namespace wold
