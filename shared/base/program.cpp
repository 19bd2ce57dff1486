#include "shared/base/program.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <mutex>

#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

// Otherwise the next file opened, which may be the world, would take a closed stream's place.
void reopen_closed_streams() {
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", O_RDWR);
  }
}

struct Diversion {
  std::mutex mutex;
  std::function<void(std::string_view)> taker;
};

Diversion& diversion_of(Stream stream) {
  static std::array<Diversion, 2> diversions;
  return diversions.at(static_cast<size_t>(stream));
}

}  // namespace

std::string_view version() {
  return WOLD_VERSION;
}

int run_program(std::string_view name, const std::function<int()>& body) noexcept {
  reopen_closed_streams();
  std::signal(SIGPIPE, SIG_IGN);
  try {
    return body();
  } catch (const std::exception& failure) {
    write_all(STDERR_FILENO, std::string(name) + ": " + printable(failure.what()) + "\n");
    return 1;
  }
}

bool stop_signalled() {
  static std::atomic<bool> signalled = false;
  [[maybe_unused]] static const bool installed = [] {
    const auto note = [](int) { signalled = true; };
    std::signal(SIGINT, note);
    std::signal(SIGTERM, note);
    if (std::signal(SIGHUP, note) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // as under nohup
    return true;
  }();
  return signalled;
}

void raise_descriptor_limit() {
  rlimit limit{};
  if (::getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = limit.rlim_max;
  ::setrlimit(RLIMIT_NOFILE, &limit);
}

void divert(Stream stream, std::function<void(std::string_view)> taker) {
  Diversion& diversion = diversion_of(stream);
  const std::lock_guard lock(diversion.mutex);
  diversion.taker = std::move(taker);
}

void write_lines(Stream stream, std::string_view lines) {
  Diversion& diversion = diversion_of(stream);
  std::unique_lock lock(diversion.mutex);
  if (diversion.taker) return diversion.taker(lines);
  lock.unlock();
  write_all(stream == Stream::kOutput ? STDOUT_FILENO : STDERR_FILENO, lines);
}

void print_line(std::string_view line) {
  write_lines(Stream::kOutput, std::string(line) + "\n");
}

}  // namespace wold
