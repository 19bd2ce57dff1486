#pragma once

#include "server/game/game.hpp"

namespace wold {

// One tick of all monsters: who is active, thought, blows, paths, steps, deaths and spawning.
void run_monsters(Game& game);

}  // namespace wold
