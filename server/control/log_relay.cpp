#include "server/control/log_relay.hpp"

#include <poll.h>
#include <unistd.h>

#include "shared/base/program.hpp"

namespace wold {
namespace {

void relay(Backlog& backlog) {
  for (bool last = false; !last;) {
    pollfd news{backlog.descriptor(), POLLIN};
    ::poll(&news, 1, -1);
    last = backlog.closed();
    write_all(STDERR_FILENO, backlog.take());
  }
}

}  // namespace

LogRelay::LogRelay() : thread_([backlog = backlog_] { relay(*backlog); }) {
  divert(Stream::kErrors, [this](std::string_view lines) { backlog_->add(lines); });
}

LogRelay::~LogRelay() {
  divert(Stream::kErrors, nullptr);
  backlog_->close();
}

}  // namespace wold
