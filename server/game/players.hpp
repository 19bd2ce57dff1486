#pragma once

#include <map>

#include "server/game/accounts.hpp"
#include "shared/base/time.hpp"
#include "shared/net/messages.hpp"

namespace wold {

using EntityId = uint64_t;

struct Player {
  EntityId id = 0;
  AccountHold account;
  Body body;
  Controls controls;
  uint32_t last_input = 0;
  uint32_t steps = 0;  // taken since joining; viewers play the moves back on this clock
  Instant last_heard;

  const std::string& name() const { return account->record.name; }
  bool is_admin() const { return account->record.role == Role::kAdmin; }
  Inventory& inventory() const { return account->record.inventory; }
};

// Those who are in the world. A Player's address is stable until it leaves.
class Players {
 public:
  Players(Accounts& accounts, const BlockSource& land) : accounts_(accounts), land_(land) {}

  Player& join(AccountHold account, glm::dvec3 feet);
  void leave(Player& player);
  Player* find(std::string_view name);
  const std::map<EntityId, Player>& all() const { return players_; }

  void apply_input(Player& player, const msg::Input& input);
  // Steps those whose clients have gone quiet, so that nobody hangs in the air.
  void step_silent(Instant now);
  // Marks the account for saving, with the player's present position.
  void save(Player& player);
  void save_moved();

 private:
  void step_player(Player& player);

  Accounts& accounts_;
  const BlockSource& land_;
  std::map<EntityId, Player> players_;
  EntityId next_id_ = 1;
};

}  // namespace wold
