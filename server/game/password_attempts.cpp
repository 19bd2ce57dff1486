#include "server/game/password_attempts.hpp"

#include <fmt/core.h>

#include <cmath>

#include "shared/net/address.hpp"

namespace wold {

PasswordAttempts::Attempt PasswordAttempts::attempt_on(const AccountRecord& account, const std::string& host) {
  Attempt attempt{{fmt::format("{} {}", host == account.last_address ? "home" : "away", account.name), kPerAccount}};
  if (!Address{host}.is_loopback()) attempt.push_back({host, kPerAddress});
  return attempt;
}

std::optional<std::string> PasswordAttempts::begin(const Attempt& attempt, Instant now) {
  double wait = 0;
  for (const auto& [key, most] : attempt) {
    const auto found = clear_at_.find(key);
    if (found != clear_at_.end()) wait = std::max(wait, seconds_between(now + (most - 1) * kPause, found->second));
  }
  if (wait > 0) return fmt::format("There have been too many wrong passwords. Try again in {} s.", std::ceil(wait));
  for (const Tally& tally : attempt) clear_at_[tally.key] = std::max(clear_at_[tally.key], now) + kPause;
  return std::nullopt;
}

void PasswordAttempts::forgive(const Attempt& attempt) {
  for (const Tally& tally : attempt) {
    if (const auto found = clear_at_.find(tally.key); found != clear_at_.end()) found->second -= kPause;
  }
}

void PasswordAttempts::forget_old(Instant now) {
  std::erase_if(clear_at_, [&](const auto& entry) { return entry.second <= now; });
}

}  // namespace wold
