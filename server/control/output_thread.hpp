#pragma once

#include <future>
#include <thread>

namespace wold {

// A thread that may be stuck for good in a write to a terminal or a pipe. Those are shared with other programs, and
// so cannot be made non-blocking. The work must own all that it uses, because it may outlive this.
class OutputThread {
 public:
  template <typename Work>
  explicit OutputThread(Work work) {
    std::packaged_task<void()> task(std::move(work));
    done_ = task.get_future();
    thread_ = std::thread(std::move(task));
  }

  ~OutputThread() {
    done_.wait_for(std::chrono::milliseconds(500)) == std::future_status::ready ? thread_.join() : thread_.detach();
  }

 private:
  std::future<void> done_;
  std::thread thread_;
};

}  // namespace wold
