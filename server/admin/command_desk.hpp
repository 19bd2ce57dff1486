#pragma once

#include "server/admin/command_queue.hpp"
#include "server/control/switchboard.hpp"

namespace wold {

// Runs the commands of the console, of each woldctl and of each player. For the simulation thread.
class CommandDesk {
 public:
  CommandDesk(CommandTarget& server, Switchboard& switchboard) : server_(server), switchboard_(switchboard) {}

  // Takes new lines and works for a few milliseconds at most.
  void run();
  // Sends the answers whose changes are on disk.
  void answer();
  // Tells the console's editor what there is to name at present.
  void offer_completions() const;

 private:
  struct PlayerQueue {
    AccountHold account;
    CommandQueue queue;
  };

  void take_lines();
  void tell_player(EntityId id, const std::string& text) const;

  CommandTarget& server_;
  Switchboard& switchboard_;
  std::map<Switchboard::CallerId, CommandQueue> operators_;
  std::map<EntityId, PlayerQueue> players_;
};

}  // namespace wold
