#include "server/admin/stop_countdown.hpp"

#include "shared/base/calendar.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

constexpr std::array<int64_t, 11> kMarks{1, 2, 3, 5, 10, 30, 60, 120, 300, 600, 1800};

}  // namespace

void StopCountdown::start(int64_t seconds, std::string reason) {
  at_ = SteadyClock::now() + std::chrono::seconds(seconds);
  reason_ = std::move(reason);
  announced_seconds_ = INT64_MAX;
}

bool StopCountdown::cancel() {
  reason_.clear();
  return std::exchange(at_, std::nullopt).has_value();
}

void StopCountdown::announce(Gateway& gateway) {
  if (!at_ || due()) return;
  const auto left = static_cast<int64_t>(std::ceil(-seconds_since(*at_)));
  const auto passed = [&](int64_t mark) { return left <= mark && mark < announced_seconds_; };
  if (announced_seconds_ != INT64_MAX && std::ranges::none_of(kMarks, passed)) return;
  announced_seconds_ = left;
  const std::string text =
      fmt::format("The server stops in {}{}", duration_text(left), reason_.empty() ? "." : ": " + reason_);
  log::info("{}", text);
  gateway.broadcast(msg::Chat{"", text});
}

std::string StopCountdown::farewell() const {
  return reason_.empty() ? "The server was stopped. Join again when it is back." : "The server was stopped: " + reason_;
}

}  // namespace wold
