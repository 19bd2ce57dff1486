#include "server/control/job_watcher.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

#include "server/control/control_socket.hpp"
#include "shared/base/clip.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr int kPatienceMs = 3000;
constexpr int kBarCells = 20;

// The server may respell a command's spaces and letter case.
std::string plain_form(std::string_view command) {
  command = trim(command);
  if (command.starts_with('/')) command.remove_prefix(1);
  const auto words = split_words(command);
  return lower_case(join({words.begin(), words.end()}, " "));
}

}  // namespace

struct JobWatcher::Job {
  uint64_t id;
  double percent;
  std::optional<double> seconds_left;
};

void JobWatcher::show_progress(const std::string& command) {
  const std::optional<Job> job = find(command);
  if (!job) return hide_progress();
  const int filled = std::clamp(static_cast<int>(job->percent * kBarCells / 100), 0, kBarCells);
  std::string line = fmt::format("[{:<{}}] {:.0f}%", std::string(filled, '#'), kBarCells, std::floor(job->percent));
  if (job->seconds_left) {
    const auto seconds = std::lround(std::ceil(*job->seconds_left));
    line += fmt::format(", {}:{:02} left", seconds / 60, seconds % 60);
  }
  line += ". Ctrl-C cancels.";
  // A line that wrapped could not be drawn over.
  winsize window{};
  if (::ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
    line = std::string(clipped(line, window.ws_col - 1));
  shown_ = write_all(STDERR_FILENO, "\r" + line + "\x1b[K");
}

void JobWatcher::hide_progress() {
  if (std::exchange(shown_, false)) write_all(STDERR_FILENO, "\r\x1b[K");
}

bool JobWatcher::cancel(const std::string& command) {
  const std::optional<Job> job = find(command);
  if (!job) return false;
  const auto answer = nlohmann::json::parse(ask(fmt::format("cancel {}", job->id)), nullptr, false);
  return answer.is_object() && !answer.contains("error");
}

// Of several jobs with the same command, the newest is taken to be ours, and is then kept to.
std::optional<JobWatcher::Job> JobWatcher::find(const std::string& command) {
  const auto answer = nlohmann::json::parse(ask("jobs"), nullptr, false);
  if (!answer.contains("jobs")) return std::nullopt;
  std::optional<Job> found;
  for (const nlohmann::json& entry : answer["jobs"]) {
    if (entry.value("actor", "") != "console" || plain_form(entry.value("command", "")) != plain_form(command))
      continue;
    Job job{entry.at("id"), entry.value("percent", 0.0)};
    const auto left = entry.find("seconds_left");
    if (left != entry.end() && left->is_number() && *left >= 0) job.seconds_left = left->get<double>();
    if (job.id == followed_) return job;
    if (!found || job.id > found->id) found = job;
  }
  if (found) followed_ = found->id;
  return found;
}

std::string JobWatcher::ask(const std::string& question) {
  try {
    if (!socket_) socket_ = connect_to_control(world_);
  } catch (const Error&) {
    return "";  // the server is stopping, which the first connection reports
  }
  write_all(socket_.get(), question + "\n");
  std::string answer;
  std::array<char, 4096> buffer{};
  while (!answer.ends_with('\n')) {
    pollfd readable{socket_.get(), POLLIN};
    const ssize_t count =
        ::poll(&readable, 1, kPatienceMs) > 0 ? ::read(socket_.get(), buffer.data(), buffer.size()) : 0;
    if (count <= 0) {
      socket_ = {};  // a late answer must not be taken for the next one
      return "";
    }
    answer.append(buffer.data(), count);
  }
  return answer;
}

}  // namespace wold
