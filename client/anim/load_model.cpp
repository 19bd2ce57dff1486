#include "client/anim/load_model.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>

#include "client/anim/import.hpp"
#include "client/anim/model_codec.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold {
namespace {

constexpr rlim_t kMostMemoryBytes = rlim_t{2} << 30;
constexpr rlim_t kMostProcessorSeconds = 10;
// For a child that waits instead of working, as on a pipe that the file names as its buffer.
constexpr unsigned kMostSeconds = 60;
// The first byte of the child's answer.
constexpr char kModelFollows = 'M';
constexpr char kFaultFollows = 'F';

void confine() {
  // What the parent has mapped counts against the child too.
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  const auto limit = [](auto resource, rlim_t most) {
    const rlimit both{most, most};
    ::setrlimit(resource, &both);
  };
  limit(RLIMIT_AS, pages * ::getpagesize() + kMostMemoryBytes);
  limit(RLIMIT_CPU, kMostProcessorSeconds);
  limit(RLIMIT_CORE, 0);
  ::alarm(kMostSeconds);
  // A crash here is the file's fault and the parent says so. No handler that it set up should take it for its own.
  for (const int crash : {SIGSEGV, SIGBUS, SIGFPE, SIGABRT}) std::signal(crash, SIG_DFL);
  const FileDescriptor nowhere(::open("/dev/null", O_WRONLY));
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) ::dup2(nowhere.get(), stream);
}

[[noreturn]] void answer_and_exit(const std::filesystem::path& file, int pipe) noexcept {
  std::string answer;
  try {
    confine();
    answer = kModelFollows + encode_model(import_model(file));
  } catch (const Error& fault) {
    answer = kFaultFollows + std::string(fault.what());
  } catch (const std::exception& fault) {
    answer = kFaultFollows + std::string(damaged(fault.what()).what());
  }
  ::_exit(write_all(pipe, answer) ? 0 : 1);
}

std::string read_to_end(int pipe) {
  std::string bytes;
  std::array<char, 65536> buffer{};
  while (true) {
    const ssize_t count = ::read(pipe, buffer.data(), buffer.size());
    if (count > 0) {
      bytes.append(buffer.data(), count);
    } else if (count == 0 || errno != EINTR) {
      return bytes;
    }
  }
}

Model import_in_child(const std::filesystem::path& file) {
  std::array<int, 2> ends{-1, -1};
  const pid_t child = ::pipe2(ends.data(), O_CLOEXEC) == 0 ? ::fork() : -1;
  const FileDescriptor from_child(ends[0]);
  FileDescriptor to_parent(ends[1]);
  if (child < 0) throw Error("the importer does not start ({}). Close some programs.", last_system_error());
  if (child == 0) answer_and_exit(file, to_parent.get());
  to_parent = FileDescriptor();

  const std::string answer = read_to_end(from_child.get());
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGALRM)) {
    throw Error("it takes over {} seconds to read. Simplify it, or export it again.", kMostProcessorSeconds);
  }
  if (status != 0 || answer.empty()) throw damaged("the importer crashed on it");
  if (answer.front() == kFaultFollows) throw Error("{}", answer.substr(1));
  return decode_model(std::string_view(answer).substr(1));
}

}  // namespace

Model load_model(const std::filesystem::path& file) {
  try {
    std::error_code failure;
    const uintmax_t bytes = std::filesystem::file_size(file, failure);
    if (failure) throw Error("{}. Check its name and rights.", failure.message());
    if (::access(file.c_str(), R_OK) != 0) throw Error("{}. Check its rights.", last_system_error());
    if (bytes == 0) throw Error("it is empty. Export it again.");
    if (bytes > kMostModelBytes) throw Error("it is larger than {} MiB. Simplify it.", kMostModelBytes >> 20);
    return import_in_child(file);
  } catch (const Error& fault) {
    throw Error("Cannot load the model {}: {}", file.string(), fault.what());
  }
}

}  // namespace wold
