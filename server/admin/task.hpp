#pragma once

#include <nlohmann/json.hpp>
#include <thread>

#include "server/store/store.hpp"
#include "server/upkeep/meter.hpp"

namespace wold {

struct Reply {
  std::string text;
  nlohmann::json data = nlohmann::json::object();
  bool failed = false;
};

// A command's long work, which hosts know as a job: it is listed, shows its progress, and can be cancelled. For the
// simulation thread.
class Task {
 public:
  virtual ~Task() = default;

  // Does a small piece of the work, until it gives the reply or throws an Error. It rings the wakeup if it could go
  // on at once.
  virtual std::optional<Reply> advance() = 0;
  virtual double share_done() const = 0;
  // It still advances, and soon replies with how far it got.
  virtual void cancel() = 0;
};

// Work on a thread of its own. It starts once all that has happened so far is on disk, unless nothing can be saved.
class ThreadTask : public Task {
 public:
  ThreadTask(Store& store, Wakeup& finished, std::function<Reply(Meter&)> work)
      : store_(store), ticket_(store.ticket()), finished_(finished), work_(std::move(work)) {}
  ~ThreadTask() override { meter_.cancelled = true; }

  std::optional<Reply> advance() override;
  double share_done() const override { return meter_.share_done; }
  void cancel() override { meter_.cancelled = true; }

 private:
  void run();

  const Store& store_;
  Ticket ticket_;
  Wakeup& finished_;
  std::function<Reply(Meter&)> work_;
  Meter meter_;
  Reply reply_;
  std::atomic<bool> done_ = false;
  std::jthread thread_;
};

}  // namespace wold
