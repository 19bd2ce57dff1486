#include "server/control/backlog.hpp"

#include <fmt/core.h>
#include <sys/eventfd.h>

#include <algorithm>

namespace wold {
namespace {

constexpr size_t kMaxBytes = 1 << 20;

}  // namespace

Backlog::Backlog() : news_(::eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {}

void Backlog::add(std::string_view lines) {
  const std::lock_guard lock(mutex_);
  if (text_.empty()) ::eventfd_write(news_.get(), 1);
  if (text_.size() < kMaxBytes) {
    text_ += lines;
  } else {
    dropped_ += std::ranges::count(lines, '\n');
  }
}

void Backlog::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  ::eventfd_write(news_.get(), 1);
}

bool Backlog::closed() const {
  const std::lock_guard lock(mutex_);
  return closed_;
}

std::string Backlog::take() {
  const std::lock_guard lock(mutex_);
  eventfd_t ignored = 0;
  if (!closed_) ::eventfd_read(news_.get(), &ignored);
  if (dropped_ > 0) text_ += fmt::format("({} lines were dropped while this output was not being read.)\n", dropped_);
  dropped_ = 0;
  return std::exchange(text_, {});
}

}  // namespace wold
