#include "server/game/players.hpp"

#include "shared/base/text.hpp"

namespace wold {
namespace {

// Longer than a stall of the network or a slow frame, after which the inputs still arrive.
constexpr double kSilenceSeconds = 2;

}  // namespace

Player& Players::join(AccountHold account, glm::dvec3 feet) {
  const EntityId id = next_id_++;
  Player& player = players_[id] = {id, std::move(account), Body{feet}};
  player.last_heard = SteadyClock::now();
  save(player);
  return player;
}

void Players::leave(Player& player) {
  save(player);
  players_.erase(EntityId{player.id});
}

Player* Players::find(std::string_view name) {
  const std::string wanted = lower_case(name);
  for (auto& [id, player] : players_) {
    if (lower_case(player.name()) == wanted) return &player;
  }
  return nullptr;
}

void Players::apply_input(Player& player, const msg::Input& input) {
  if (input.number <= player.last_input) return;
  player.last_input = input.number;
  player.last_heard = SteadyClock::now();
  player.controls = input.controls;
  step_player(player);
}

void Players::step_silent(Instant now) {
  for (auto& [id, player] : players_) {
    if (seconds_between(player.last_heard, now) < kSilenceSeconds) continue;
    player.controls.keys &= Controls::kFly;
    step_player(player);
  }
}

void Players::save(Player& player) {
  player.account->record.feet = player.body.feet;
  accounts_.mark_changed(player.account);
}

void Players::save_moved() {
  for (auto& [id, player] : players_) {
    if (player.account->record.feet != player.body.feet) save(player);
  }
}

void Players::step_player(Player& player) {
  player.body = step(land_, player.body, player.controls, player.is_admin());
  ++player.steps;
}

}  // namespace wold
