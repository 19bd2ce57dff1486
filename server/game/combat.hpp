#pragma once

#include "server/game/edits.hpp"

namespace wold {

Refusal apply(Game& game, Player& player, const msg::Strike& strike);
Refusal apply(Game& game, Player& player, const msg::Drink& drink);

void land_blow(Monster& monster, Player& victim);

// For one that has just died, of whatever cause. Its row goes, and the rewards come, in the same batch.
void settle_death(Game& game, Monster& monster);

}  // namespace wold
