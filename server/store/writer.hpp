#pragma once

#include <atomic>
#include <thread>

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"
#include "shared/base/wakeup.hpp"

namespace wold {

// Batches are numbered from 1 and saved in order, so one number says how far the disk has come.
using Ticket = uint64_t;

// The thread that commits. Everything that queued during one commit goes into the next. After a failure it keeps
// the batches and tries again.
class Writer {
 public:
  Writer(sql::Database database, Wakeup& saved);
  // Stops after one last try at what is queued.
  ~Writer();

  // From the simulation thread.
  void submit(Ticket ticket, Batch batch);
  Ticket saved() const { return saved_; }
  // Whether new work should wait, which is what bounds the queue.
  bool congested() const;
  size_t unsaved_bytes() const { return unsaved_bytes_; }
  bool failing() const { return failing_; }

 private:
  void work();
  bool commit(const std::vector<Batch>& batches);
  void checkpoint();

  sql::Database database_;
  sql::Checkpointer checkpointer_{database_};
  bool checkpoints_fail_ = false;
  Wakeup& on_saved_;
  std::atomic<Ticket> saved_ = 0;
  std::atomic<size_t> unsaved_bytes_ = 0;
  std::atomic<bool> failing_ = false;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Batch> queued_;
  Ticket newest_ = 0;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace wold
