#pragma once

#include <algorithm>

#include "shared/base/time.hpp"

namespace wold {

struct Rate {
  double per_second;
  double burst;
};

// A token bucket that starts full.
class RateLimit {
 public:
  bool allow(Rate rate, Instant now) {
    spent_ = std::max(0.0, spent_ - seconds_between(last_, now) * rate.per_second);
    last_ = now;
    if (spent_ + 1 > rate.burst) return false;
    spent_ += 1;
    return true;
  }

 private:
  double spent_ = 0;
  Instant last_;
};

}  // namespace wold
