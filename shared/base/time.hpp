#pragma once

#include <chrono>

namespace wold {

using SteadyClock = std::chrono::steady_clock;
using Instant = SteadyClock::time_point;

inline double seconds_between(Instant from, Instant to) {
  return std::chrono::duration<double>(to - from).count();
}

inline double seconds_since(Instant from) {
  return seconds_between(from, SteadyClock::now());
}

}  // namespace wold
