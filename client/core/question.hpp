#pragma once

#include <optional>
#include <string>
#include <utility>

#include "shared/base/time.hpp"

namespace wold {

// Paces a question that the interface may put in every frame, so that it stays within the server's rate limit and
// its last wording is always asked.
class Question {
 public:
  void put(std::string text) {
    const bool fresh = text == asked_ && seconds_since(asked_at_) < kStaleSeconds;
    wanted_ = fresh ? std::nullopt : std::optional(std::move(text));
  }

  // What to send now, if anything.
  std::optional<std::string> take_due() {
    if (!wanted_ || seconds_since(asked_at_) < kPauseSeconds) return std::nullopt;
    asked_at_ = SteadyClock::now();
    return asked_ = std::exchange(wanted_, std::nullopt);
  }

 private:
  static constexpr double kPauseSeconds = 0.12;
  static constexpr double kStaleSeconds = 2;

  std::optional<std::string> wanted_;
  std::optional<std::string> asked_;
  Instant asked_at_;
};

}  // namespace wold
