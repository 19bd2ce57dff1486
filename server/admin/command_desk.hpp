#pragma once

#include "server/admin/command_queue.hpp"
#include "server/control/completion.hpp"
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
  // Brings what commands are completed with up to date, for the console's editor and for players.
  void offer_completions();

 private:
  struct PlayerQueue {
    AccountHold account;
    CommandQueue queue;
  };

  void take_lines();
  void tell_player(EntityId id, const std::string& text, msg::Chat::Kind kind) const;
  void complete_for_players();

  CommandTarget& server_;
  Switchboard& switchboard_;
  std::map<Switchboard::CallerId, CommandQueue> operators_;
  std::map<EntityId, PlayerQueue> players_;
  std::map<Role, Completions> vocabularies_;
};

}  // namespace wold
