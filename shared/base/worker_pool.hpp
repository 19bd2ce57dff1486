#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "shared/base/wakeup.hpp"

namespace wold {

// Runs jobs in order on its own threads, at a lower priority than its owner. A job must not throw. It returns its
// last step, which the owner runs in collect(), so results need no locks. Call it from the owning thread only.
class WorkerPool {
 public:
  using Finish = std::function<void()>;
  using Job = std::function<Finish()>;

  // `finished`, if given, rings whenever there is something to collect.
  WorkerPool(unsigned threads, size_t capacity, Wakeup* finished = nullptr);
  // Waits for running jobs and drops the rest.
  ~WorkerPool();

  // Owners bound the queue by submitting only while it is not full.
  bool full() const { return uncollected_ >= capacity_; }
  size_t size() const { return uncollected_; }
  void submit(Job job);
  void collect();

 private:
  void work();

  size_t capacity_;
  size_t uncollected_ = 0;
  Wakeup* finished_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Job> jobs_;
  std::vector<Finish> results_;
  bool stopping_ = false;
  std::vector<std::thread> threads_;
};

// One thread per core, from 1 to `most`.
unsigned worker_count(unsigned most);

}  // namespace wold
