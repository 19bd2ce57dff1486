#include "client/app/child.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

// Unlike a pipe, it never fills, so the child does not wait for a reader.
FileDescriptor memory_file() {
  return FileDescriptor(::memfd_create("wold", MFD_CLOEXEC));
}

std::string tail_of(const FileDescriptor& file) {
  constexpr off_t kLongest = 16384;
  std::string text(kLongest, 0);
  const off_t size = std::filesystem::file_size(fmt::format("/proc/self/fd/{}", file.get()));
  text.resize(std::max<ssize_t>(::pread(file.get(), text.data(), kLongest, std::max<off_t>(size - kLongest, 0)), 0));
  return text;
}

}  // namespace

Child::Child(std::vector<std::string> arguments, const std::string& input, const std::filesystem::path& log)
    : output_(memory_file()),
      errors_(log.empty() ? memory_file()
                          : FileDescriptor(::open(log.c_str(), O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0600))),
      name_(std::filesystem::path(arguments.front()).filename()) {
  if (!errors_) throw Error("Cannot write {}: {}. Check the folder's rights.", log.string(), last_system_error());
  const FileDescriptor read_by_child = memory_file();
  std::vector<char*> pointers(arguments.size() + 1);
  std::ranges::transform(arguments, pointers.begin(), [](std::string& word) { return word.data(); });
  const int parent = ::getpid();
  const bool ready = output_ && write_all(read_by_child.get(), input) && ::lseek(read_by_child.get(), 0, SEEK_SET) == 0;
  id_ = ready ? ::fork() : -1;
  if (id_ < 0) throw Error("Cannot start {}: {}. Close some programs.", name_, last_system_error());
  if (id_ > 0) return;

  // Until exec it would have the game's handler, which only takes note.
  std::signal(SIGTERM, SIG_DFL);
  ::prctl(PR_SET_PDEATHSIG, SIGTERM);
  const std::array streams{read_by_child.get(), output_.get(), errors_.get()};
  for (int stream = 0; stream < 3; ++stream) ::dup2(streams[stream], stream);
  // Sockets among them, which would otherwise stay open for as long as the child lives.
  ::close_range(3, ~0U, 0);
  if (::getppid() == parent) ::execv(pointers[0], pointers.data());
  ::_exit(127);
}

Child::~Child() {
  // Again and again, since one that comes between fork and exec can be lost.
  for (int waited = 0; !outcome(); ++waited) {
    if (waited % 200 == 0) ::kill(id_, SIGTERM);
    ::usleep(5000);
  }
}

std::optional<bool> Child::outcome() {
  int status = 0;
  if (!outcome_ && ::waitpid(id_, &status, WNOHANG) != 0) outcome_ = WIFEXITED(status) && WEXITSTATUS(status) == 0;
  return outcome_;
}

std::string Child::output() const {
  return tail_of(output_);
}

std::string Child::last_words() const {
  const std::string errors = tail_of(errors_);
  const std::vector<std::string_view> lines = split_lines(trim(errors));
  std::string_view line = lines.empty() ? "" : lines.back();
  if (line.starts_with(name_ + ": ")) line.remove_prefix(name_.size() + 2);
  return printable(line);
}

}  // namespace wold
