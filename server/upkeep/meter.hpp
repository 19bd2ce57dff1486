#pragma once

#include <atomic>

#include "shared/base/error.hpp"

namespace wold {

// Between long work on one thread and whoever watches it from another.
struct Meter {
  std::atomic<double> share_done = 0;
  std::atomic<bool> cancelled = false;

  // Throws once the work is cancelled.
  void report(double share) {
    share_done = share;
    if (cancelled) throw Error("Cancelled.");
  }
};

}  // namespace wold
