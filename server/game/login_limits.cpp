#include "server/game/login_limits.hpp"

#include <fmt/core.h>

#include <cmath>

namespace wold {

std::optional<std::string> limited_network(const Address& peer, bool limit_loopback) {
  return limit_loopback || !peer.is_loopback() ? std::optional(peer.network()) : std::nullopt;
}

LoginLimits::Attempt LoginLimits::attempt_on(const AccountRecord& account, const std::string& host,
                                             const Settings& settings) {
  Attempt attempt{{fmt::format("{} {}", host == account.last_address ? "home" : "away", account.name), kPerAccount}};
  if (const auto network = limited_network({host}, settings.limit_loopback)) {
    attempt.push_back({*network, std::max(kPerAddress, settings.connections_per_address)});
  }
  return attempt;
}

LoginLimits::Attempt LoginLimits::registration_from(const std::string& host, const Settings& settings) {
  const auto network = limited_network({host}, settings.limit_loopback);
  if (!network) return {};
  return {{"new " + *network, 2 * settings.connections_per_address, "new names from your address"}};
}

std::optional<std::string> LoginLimits::begin(const Attempt& attempt, Instant now) {
  double wait = 0;
  for (const auto& [key, most, of_what] : attempt) {
    const auto found = clear_at_.find(key);
    if (found != clear_at_.end()) wait = std::max(wait, seconds_between(now + (most - 1) * kPause, found->second));
  }
  if (wait > 0)
    return fmt::format("There have been too many {}. Try again in {} s.", attempt[0].of_what, std::ceil(wait));
  for (const Tally& tally : attempt) clear_at_[tally.key] = std::max(clear_at_[tally.key], now) + kPause;
  return std::nullopt;
}

void LoginLimits::forgive(const Attempt& attempt) {
  for (const Tally& tally : attempt) {
    if (const auto found = clear_at_.find(tally.key); found != clear_at_.end()) found->second -= kPause;
  }
}

void LoginLimits::forget_old(Instant now) {
  std::erase_if(clear_at_, [&](const auto& entry) { return entry.second <= now; });
}

}  // namespace wold
