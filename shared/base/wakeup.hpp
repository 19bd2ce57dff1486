#pragma once

#include <condition_variable>
#include <mutex>

#include "shared/base/time.hpp"

namespace wold {

// Lets any thread tell one sleeping thread that there is something to look at. A ring is never lost.
class Wakeup {
 public:
  void ring() {
    {
      const std::lock_guard lock(mutex_);
      if (rung_) return;
      rung_ = true;
    }
    changed_.notify_one();
  }

  void wait_until(Instant deadline) {
    std::unique_lock lock(mutex_);
    changed_.wait_until(lock, deadline, [this] { return rung_; });
    rung_ = false;
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  bool rung_ = false;
};

}  // namespace wold
