#pragma once

#include <string>
#include <vector>

#include "shared/net/address.hpp"

namespace wold {

enum class Scenario { kRoam, kBuild, kFight };

struct SwarmOptions {
  Address address;
  int count = 1;
  double seconds = 10;
  double within_blocks = 0;  // of the spawn point; 0 is anywhere
  Scenario scenario = Scenario::kRoam;
  std::string name_prefix;
  std::string password;
  std::string ack_log;
};

struct SwarmReport {
  int joined = 0;
  int dropped = 0;
  int edits_refused = 0;
  int blows = 0;  // and potions
  int blows_refused = 0;
  int rewards = 0;
  int deaths = 0;
  std::vector<double> edit_ack_ms;
  std::vector<double> input_ack_ms;  // of some of the bots, after the last login
  double login_seconds = 0;
  double player_seconds = 0;
  double terrain_bytes = 0;
  double other_bytes = 0;
  std::string first_failure;
};

// Logs the bots in and plays them, all on the calling thread, until the time is up or none is left.
SwarmReport run_swarm(const SwarmOptions& options);

}  // namespace wold
