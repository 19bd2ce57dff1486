#pragma once

#include "client/app/child.hpp"
#include "client/ui/host_screen.hpp"
#include "shared/net/address.hpp"

namespace wold {

// The player's own world, in the folder that ./run uses too. Starts the wold-server beside this program, unless one has
// the world open already, and makes the player its admin. A server that it started saves and stops with it.
class OwnWorld {
 public:
  struct Door {
    Address address;
    std::string password;
    ui::Invitation invitation;
  };

  // Both throw an Error.
  OwnWorld(std::string name, Address listen);
  // Never waits. Null until the world can be joined.
  const Door* poll();

 private:
  enum class Step { kLooking, kStarting, kRegistering, kPromoting, kOpen };

  void run_commands(const std::string& lines);
  void register_player();
  // The answer to the last of the commands, as JSON. Throws an Error if any of them failed.
  std::string last_answer();
  void note_status();
  [[noreturn]] void explain_stop() const;

  std::filesystem::path folder_;
  std::string name_;
  Address listen_;
  Step step_ = Step::kLooking;
  Door door_;
  std::optional<Child> server_;
  std::optional<Child> control_;
};

// The login name, as far as a player's name can hold it.
std::string default_player_name();

}  // namespace wold
