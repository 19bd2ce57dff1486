#include "shared/base/worker_pool.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>

namespace wold {

WorkerPool::WorkerPool(unsigned threads, size_t capacity, Wakeup* finished) : capacity_(capacity), finished_(finished) {
  for (unsigned i = 0; i < threads; ++i) threads_.emplace_back([this] { work(); });
}

WorkerPool::~WorkerPool() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void WorkerPool::submit(Job job) {
  ++uncollected_;
  {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
  }
  changed_.notify_one();
}

void WorkerPool::collect() {
  std::vector<Finish> ready;
  {
    const std::lock_guard lock(mutex_);
    ready.swap(results_);
  }
  uncollected_ -= ready.size();
  for (const Finish& finish : ready) finish();
}

void WorkerPool::work() {
  // On Linux each thread has its own niceness.
  ::setpriority(PRIO_PROCESS, ::gettid(), ::getpriority(PRIO_PROCESS, 0) + 3);
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [this] { return stopping_ || !jobs_.empty(); });
    if (stopping_) return;
    Job job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    Finish finish = job();
    job = nullptr;
    lock.lock();
    results_.push_back(std::move(finish));
    if (finished_ != nullptr) finished_->ring();
  }
}

unsigned worker_count(unsigned most) {
  return std::clamp(std::thread::hardware_concurrency(), 1U, most);
}

}  // namespace wold
