#pragma once

#include "server/creatures/players.hpp"
#include "server/monsters/monster.hpp"

namespace wold {

// How far from home a monster follows anybody.
inline constexpr double kLeashBlocks = 32;

// What a monster can know of one tick.
struct Surroundings {
  const BlockSource& land;
  Players& players;
  CellGrid<Player*> players_by_place;
  Tick now;
  // Those that have attacked in this tick so far, which the next ones make room for.
  std::vector<Bulk> attackers;
};

// Changes its mood if need be and sets its controls. Gives the player on whom its blow lands in this tick, if any.
Player* think(Monster& monster, Surroundings& around);

// Its answer to having been struck.
void provoke(Monster& monster, const Player& attacker, Tick now);

}  // namespace wold
