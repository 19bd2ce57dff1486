#include "server/net/call_rates.hpp"

#include "server/game/login_limits.hpp"

namespace wold {
namespace {

// An address may open four times its number of connections at once, and as many again in this time.
constexpr double kRefillSeconds = 16;
constexpr size_t kMostCallersKept = 1 << 16;

}  // namespace

void CallRates::follow(const Settings& settings, Instant now) {
  const std::lock_guard lock(mutex_);
  const double burst = 4.0 * settings.connections_per_address;
  rate_ = {burst / kRefillSeconds, burst};
  limit_loopback_ = settings.limit_loopback;
  std::erase_if(callers_, [&](const auto& entry) { return seconds_between(entry.second.last, now) > kRefillSeconds; });
}

bool CallRates::allow(const Address& peer, Instant now) {
  const std::lock_guard lock(mutex_);
  const auto network = limited_network(peer, limit_loopback_);
  if (!network) return true;
  if (callers_.size() >= kMostCallersKept) callers_.clear();
  Caller& caller = callers_[*network];
  caller.last = now;
  return caller.calls.allow(rate_, now);
}

}  // namespace wold
