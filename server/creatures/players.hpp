#pragma once

#include <map>

#include "server/creatures/accounts.hpp"
#include "server/creatures/cell_grid.hpp"
#include "server/creatures/creature.hpp"
#include "shared/base/time.hpp"
#include "shared/content/levels.hpp"

namespace wold {

struct Player : Creature {
  AccountHold account;
  uint32_t last_input = 0;
  Instant last_heard;
  uint32_t held_slot = 0;
  Tick next_strike_at = 0;
  // After entering the world, the time to get one's bearings before anything attacks.
  Tick grace_ticks = 0;
  bool mourned = false;
  // For the connection to take.
  std::vector<msg::FromServer> news;

  const std::string& name() const { return account->record.name; }
  bool is_admin() const { return account->record.role == Role::kAdmin; }
  Inventory& inventory() const { return account->record.inventory; }
  int level() const { return level_of(account->record.experience); }
  bool is_fair_game() const { return !dead() && grace_ticks == 0; }
};

// Those who are in the world. A Player's address is stable until it leaves.
class Players {
 public:
  Players(Accounts& accounts, const BlockSource& land) : accounts_(accounts), land_(land) {}

  Player& join(AccountHold account, glm::dvec3 feet);
  void leave(Player& player);
  void revive(Player& player, glm::dvec3 feet);
  Player* find(std::string_view name);
  Player* with_id(EntityId id);
  const std::map<EntityId, Player>& all() const { return players_; }
  CellGrid<Player*> grid();

  void apply_input(Player& player, const msg::Input& input);
  // Steps those whose clients have gone quiet, so that nobody hangs in the air.
  void step_silent(Instant now);
  // Once a tick. Gives a sentence about each who has died since the last.
  std::vector<std::string> live(Tick now);
  void add_experience(Player& player, int experience);

  // Marks the account for saving, with the player's present position and health.
  void save(Player& player);
  void save_changed();

 private:
  Accounts& accounts_;
  const BlockSource& land_;
  std::map<EntityId, Player> players_;
  EntityId next_id_ = 1;
};

}  // namespace wold
