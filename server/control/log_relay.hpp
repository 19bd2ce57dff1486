#pragma once

#include <memory>

#include "server/control/backlog.hpp"
#include "server/control/output_thread.hpp"

namespace wold {

// While it lives, log lines reach standard error through a thread, so that nobody who logs waits for their reader.
class LogRelay {
 public:
  LogRelay();
  ~LogRelay();

 private:
  std::shared_ptr<Backlog> backlog_ = std::make_shared<Backlog>();
  OutputThread thread_;
};

}  // namespace wold
