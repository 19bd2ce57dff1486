#pragma once

#include "server/admin/command.hpp"

namespace wold {

// The copy holds everything up to this call. `then` runs after it, on the task's thread.
std::shared_ptr<Task> make_backup_task(CommandTarget& server, const std::filesystem::path& file,
                                       std::function<void()> then = {});

// Starts a backup whenever the last scheduled one is old enough, also across restarts, and then removes the oldest.
class BackupSchedule {
 public:
  explicit BackupSchedule(CommandTarget& server);

  // About once a second.
  void advance();

 private:
  CommandTarget& server_;
  Instant started_ = SteadyClock::now();
  std::optional<Instant> last_;
  std::optional<Instant> failed_at_;
  bool running_ = false;
};

}  // namespace wold
