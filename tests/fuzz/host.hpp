#pragma once

#include "server/admin/command.hpp"
#include "tests/support/files.hpp"

namespace wold::fuzz {

// A server with a flat world in a temporary folder, on loopback, whose passes run only when they are called for.
class Host {
 public:
  // A client's end of a connection.
  struct Guest {
    Link link;
    std::optional<EntityId> player;
    bool ended = false;
    std::string farewell;
  };

  // A world takes too long to make for each input, so one serves a few hundred. `spoilt` ends it early.
  static Host& shared();

  Host();

  Guest connect();
  // Under a new name.
  Guest log_in();
  // Requires that all that the server has sent can be decoded.
  static void listen(Guest& guest);
  void pass(bool ticks);
  void pass_until(const std::function<bool()>& condition);
  // The session of a player who stays from one input to the next, and comes back if an input sends them away.
  Session& resident();

  CommandTarget& server() { return server_; }

  bool spoilt = false;

 private:
  test::TempFolder folder_;
  SettingsSource settings_;
  Wakeup wakeup_;
  Game game_;
  Gateway gateway_;
  TickStats stats_;
  CommandTarget server_;
  Hub guests_hub_{&wakeup_};
  std::optional<Guest> resident_;
  int logins_ = 0;
  int inputs_ = 0;
};

}  // namespace wold::fuzz
