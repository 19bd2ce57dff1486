#pragma once

#include "client/core/connection.hpp"

namespace wold {

// Asks a server for its greeting without logging in, and hangs up. For one thread; no call blocks.
class ServerProbe {
 public:
  struct Result {
    // The message is printable. Without a greeting, `failure` says why.
    std::optional<msg::Greeting> greeting;
    msg::Goodbye failure;
    // One round trip. It is read off in poll(), and so includes up to one pause between two calls.
    double ping_seconds = 0;
    std::string fingerprint;
  };

  // `check_certificate` is as in JoinRequest: nothing is sent to a server that it refuses.
  ServerProbe(Hub& hub, Address address, std::function<void(const std::string&)> check_certificate);

  // Nothing while it waits, which a silent server makes it do for up to 45 s. After that always the same result.
  const std::optional<Result>& poll();

 private:
  Connection connection_;
  std::optional<Result> result_;
};

}  // namespace wold
