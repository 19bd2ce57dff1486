#include "server/admin/task.hpp"

#include <sys/resource.h>
#include <unistd.h>

namespace wold {

std::optional<Reply> ThreadTask::advance() {
  if (!thread_.joinable() && (store_.is_saved(ticket_) || store_.failing())) thread_ = std::jthread([this] { run(); });
  return done_ ? std::optional(reply_) : std::nullopt;
}

void ThreadTask::run() {
  // Play comes first, and so does the loading of land.
  ::setpriority(PRIO_PROCESS, ::gettid(), ::getpriority(PRIO_PROCESS, 0) + 6);
  try {
    reply_ = work_(meter_);
  } catch (const std::exception& failure) {
    reply_ = {.text = failure.what(), .failed = true};
  }
  done_ = true;
  finished_.ring();
}

}  // namespace wold
