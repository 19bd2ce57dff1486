#pragma once

#include "server/config/settings.hpp"
#include "server/game/players.hpp"
#include "server/world/world.hpp"

namespace wold {

// Everything that the simulation thread owns, in the order that it is built.
struct Game {
  // Makes the world if the folder has none, from the seed or else at random. Throws an Error.
  Game(const std::filesystem::path& folder, std::optional<int64_t> seed, Settings chosen, Wakeup& wakeup);

  msg::Rules rules_for(const Player& player) const {
    return {player.is_admin(), record.spawn, settings.spawn_protection};
  }
  msg::Clock clock() const { return {record.time_of_day, static_cast<uint32_t>(settings.day_seconds)}; }
  void advance_clock();
  void save_record() { store.batch().world = record; }

  Settings settings;
  Store store;
  WorldRecord record;
  std::unique_ptr<Generator> generator;
  World world;
  Accounts accounts;
  WorkerPool hashers;
  Players players;
};

}  // namespace wold
