#pragma once

#include <list>

#include "server/admin/task.hpp"
#include "server/admin/tick_stats.hpp"

namespace wold {

// The running tasks, and the share of each tick that they get.
class TaskBoard {
 public:
  struct Entry {
    int id;
    std::string command;
    std::string actor;
    std::shared_ptr<Task> task;
    Instant started = SteadyClock::now();
    Instant reported = started;
    std::optional<Reply> reply;
    Ticket ticket = 0;
    bool finished = false;  // and on disk
    // For when nobody waits for the reply.
    std::function<void(const Reply&)> on_finish;

    std::optional<double> seconds_left() const;
    std::string describe() const;
  };

  TaskBoard(Store& store, const TickStats& stats) : store_(store), stats_(stats) {}

  // Throws an Error if too many are running.
  void check_room() const;
  std::shared_ptr<Entry> start(std::string command, std::string actor, std::shared_ptr<Task> task);
  // Once a pass.
  void advance();

  const std::list<std::shared_ptr<Entry>>& running() const { return entries_; }

 private:
  void advance(Entry& entry);

  Store& store_;
  const TickStats& stats_;
  std::list<std::shared_ptr<Entry>> entries_;
  int last_id_ = 0;
  uint64_t last_tick_worked_ = 0;
};

}  // namespace wold
