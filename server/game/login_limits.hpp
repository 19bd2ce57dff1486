#pragma once

#include <unordered_map>

#include "server/config/settings.hpp"
#include "server/store/records.hpp"
#include "shared/base/time.hpp"
#include "shared/net/address.hpp"

namespace wold {

// What every limit by address counts a peer as. Nothing for one that is free of those limits.
std::optional<std::string> limited_network(const Address& peer, bool limit_loopback);

// Limits wrong passwords, for each account and from each address, and new accounts from each address. An attempt
// counts from its start, so that many at once gain nothing, and is forgiven if it was right. For the simulation thread.
class LoginLimits {
 public:
  static constexpr int kPerAccount = 10;
  static constexpr int kPerAddress = 20;
  // After those, one more each time this has passed.
  static constexpr auto kPause = std::chrono::seconds(30);

  struct Tally {
    std::string key;
    int most;
    const char* of_what = "wrong passwords";
  };
  using Attempt = std::vector<Tally>;

  // The address that an account last played from has a count of its own, so a stranger cannot lock the owner out.
  static Attempt attempt_on(const AccountRecord& account, const std::string& host, const Settings& settings);
  // Twice as many as the address may have connections.
  static Attempt registration_from(const std::string& host, const Settings& settings);

  // Counts it, or gives the reason why it may not be made.
  std::optional<std::string> begin(const Attempt& attempt, Instant now);
  void forgive(const Attempt& attempt);
  // Only a hash adds to what is remembered, and this drops it within minutes, so the memory is bounded.
  void forget_old(Instant now);

 private:
  std::unordered_map<std::string, Instant> clear_at_;
};

}  // namespace wold
