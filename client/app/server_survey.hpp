#pragma once

#include <list>

#include "client/core/server_probe.hpp"
#include "client/ui/server_screen.hpp"

namespace wold {

// Asks each saved server once for its message and its players.
class ServerSurvey {
 public:
  ServerSurvey(Hub& hub, std::span<const SavedServer> servers);

  // For the pause between frames, which keeps their length out of the ping. Polls until then but for a moment at least,
  // or until all have answered.
  void listen_until(Instant limit);
  // For those that are still in the list. It never waits.
  std::vector<ui::ServerCard> cards(const ServerList& list) const;

 private:
  struct Inquiry {
    Inquiry(Hub& hub, const Address& where);

    Address address;
    ServerProbe probe;
    std::optional<ServerProbe::Result> result;
  };

  std::list<Inquiry> inquiries_;
};

}  // namespace wold
