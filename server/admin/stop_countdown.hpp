#pragma once

#include "server/net/gateway.hpp"

namespace wold {

// The wish to stop, now or after a countdown that the players are told of.
class StopCountdown {
 public:
  void start(int64_t seconds, std::string reason);
  // False if none was running.
  bool cancel();
  // Once a pass.
  void announce(Gateway& gateway);

  bool due() const { return at_ && SteadyClock::now() >= *at_; }
  std::string farewell() const;

 private:
  std::optional<Instant> at_;
  std::string reason_;
  int64_t announced_seconds_ = 0;
};

}  // namespace wold
