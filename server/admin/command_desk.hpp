#pragma once

#include <memory>

#include "shared/base/wakeup.hpp"

namespace wold {

class Gateway;
class Switchboard;
class TickStats;

// Runs the commands of the console, of each woldctl and of each player. One caller's commands run and are answered
// in order, and none waits for the disk before the next starts. For the simulation thread.
class CommandDesk {
 public:
  CommandDesk(Gateway& gateway, Switchboard& switchboard, const TickStats& stats, Wakeup& wakeup);
  ~CommandDesk();

  // Takes new lines and works for a few milliseconds at most.
  void run();
  // Sends the answers whose changes are on disk.
  void answer();
  bool stop_requested() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace wold
