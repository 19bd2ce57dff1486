#pragma once

#include "server/game/edits.hpp"

// A player's requests that change only the inventory. Each does so in the store's open batch, or gives the reason.
namespace wold {

Refusal apply(Game& game, Player& player, const msg::SwapSlots& swap);
Refusal apply(Game& game, Player& player, const msg::MoveStack& move);
Refusal apply(Game& game, Player& player, const msg::Discard& discard);
Refusal apply(Game& game, Player& player, const msg::Craft& order);
Refusal apply(Game& game, Player& player, const msg::Conjure& conjure);

}  // namespace wold
