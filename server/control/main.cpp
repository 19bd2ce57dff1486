// woldctl: runs console commands in the server that has a world open.
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <csignal>
#include <deque>
#include <nlohmann/json.hpp>

#include "server/control/control_socket.hpp"
#include "server/control/file_argument.hpp"
#include "server/control/job_watcher.hpp"
#include "shared/base/flags.hpp"
#include "shared/base/line_buffer.hpp"
#include "shared/base/text.hpp"
#include "shared/base/text_decoder.hpp"
#include "shared/base/time.hpp"

namespace wold {
namespace {

constexpr int kProgressEveryMs = 200;

volatile std::sig_atomic_t interrupted = 0;

// The first Ctrl-C is noted, and a second ends the program.
void note_first_interrupt() {
  struct sigaction action {};
  if (::sigaction(SIGINT, nullptr, &action) != 0 || action.sa_handler == SIG_IGN) return;
  action.sa_handler = [](int) { interrupted = 1; };
  action.sa_flags = static_cast<int>(SA_RESETHAND);
  ::sigaction(SIGINT, &action, nullptr);
}

// Sends commands while it prints answers, so that thousands can be under way and share their commits.
class Conversation {
 public:
  Conversation(const std::filesystem::path& world, bool json)
      : socket_(connect_to_control(world)), watcher_(world), json_(json) {}

  void run_one(const std::string& command) {
    if (command.find_first_of("\r\n") != std::string::npos)
      throw Error("A command is one line. Remove the line break.");
    queue(command + "\n");
    input_ended_ = true;
    converse();
    if (failed_ > 0) throw Error("{}", first_failure_);
  }

  void run_standard_input() {
    one_line_each_ = true;
    converse();
    if (failed_ > 0) throw Error("{} of {} commands failed. The first: {}", failed_, asked_, first_failure_);
  }

 private:
  void converse() {
    std::array<char, 65536> buffer{};
    while (true) {
      if (input_ended_ && unsent_.empty()) ::shutdown(socket_.get(), SHUT_WR);
      std::array<pollfd, 2> watched{{{socket_.get(), static_cast<short>(unsent_.empty() ? POLLIN : POLLIN | POLLOUT)},
                                     {input_ended_ || !unsent_.empty() ? -1 : STDIN_FILENO, POLLIN}}};
      const int ready = ::poll(watched.data(), watched.size(), kProgressEveryMs);
      if (interrupted != 0) give_up();
      if (ready == 0 && shows_progress_ && !unanswered_.empty() && seconds_since(waiting_since_) > 1) {
        watcher_.show_progress(unanswered_.front());
      }
      if (watched[1].revents != 0) {
        const ssize_t count = ::read(STDIN_FILENO, buffer.data(), buffer.size());
        input_ended_ = count <= 0;
        queue(input_ended_ ? decoder_.finish() + "\n" : decoder_.feed({buffer.data(), static_cast<size_t>(count)}));
      }
      if ((watched[0].revents & POLLOUT) != 0) {
        unsent_.erase(0, std::max<ssize_t>(0, ::send(socket_.get(), unsent_.data(), unsent_.size(), MSG_DONTWAIT)));
      }
      if ((watched[0].revents & ~POLLOUT) != 0) {
        const ssize_t count = ::read(socket_.get(), buffer.data(), buffer.size());
        if (count <= 0) break;
        for (const std::string& line : answers_.feed({buffer.data(), static_cast<size_t>(count)})) print(line);
      }
    }
    if (!unanswered_.empty()) {
      throw Error("The server stopped with {} of {} commands unanswered. See its log.", unanswered_.size(), asked_);
    }
  }

  [[noreturn]] void give_up() {
    watcher_.hide_progress();
    if (unanswered_.empty()) throw Error("Interrupted.");
    if (!watcher_.cancel(unanswered_.front())) {
      throw Error("Interrupted. What was sent may still be carried out; 'jobs' lists what is running.");
    }
    if (unanswered_.size() == 1) throw Error("Cancelled. What it had done so far stays done.");
    throw Error("Cancelled one command. Those sent after it may still be carried out; 'jobs' lists what is running.");
  }

  void queue(std::string_view text) {
    for (const std::string& typed : commands_.feed(text)) {
      if (!is_command(typed)) continue;
      const std::string line = with_full_file_name(typed);
      unsent_ += line + "\n";
      if (unanswered_.empty()) waiting_since_ = SteadyClock::now();
      unanswered_.push_back(line);
      ++asked_;
    }
  }

  void print(const std::string& line) {
    watcher_.hide_progress();
    if (!unanswered_.empty()) unanswered_.pop_front();
    waiting_since_ = SteadyClock::now();
    const auto answer = nlohmann::json::parse(line);
    const bool failed = answer.contains("error");
    const std::string text = answer.at(failed ? "error" : "message");
    if (failed && failed_++ == 0) first_failure_ = text;
    if (json_) {
      print_line(line);
    } else if (one_line_each_) {
      const auto lines = split_lines(text);
      print_line((failed ? "error: " : "") + join({lines.begin(), lines.end()}, " | "));
    } else if (!failed) {
      print_line(text);
    }
  }

  FileDescriptor socket_;
  JobWatcher watcher_;
  bool json_;
  bool shows_progress_ = ::isatty(STDERR_FILENO) == 1 && environment("TERM") != "dumb";
  bool one_line_each_ = false;
  bool input_ended_ = false;
  TextDecoder decoder_;
  LineBuffer commands_{kMaxCommandBytes};
  LineBuffer answers_{SIZE_MAX - 1};
  std::string unsent_;
  size_t asked_ = 0;
  std::deque<std::string> unanswered_;
  Instant waiting_since_;
  size_t failed_ = 0;
  std::string first_failure_;
};

int run(int argc, char** argv) {
  CLI::App app("Runs a console command in the server that has a world open, and returns when it is on disk.",
               "woldctl");
  std::string world;
  bool json = false;
  app.add_option("--world", world, "The world's folder")->required()->type_name("DIR");
  app.add_flag("--json", json, "Print each answer as one JSON object");
  app.footer(
      "The command follows the options; 'help' lists the commands. With none, they are read from standard\n"
      "input, one a line.");
  // Everything from the command's first word on is the server's to read, negative numbers too.
  app.prefix_command();
  if (!parse_flags(app, argc, argv)) return 0;
  std::vector<std::string> words = app.remaining();
  if (words.size() > 1 && words.back() == "--json") {
    json = true;
    words.pop_back();
  }
  Conversation conversation(world, json);
  note_first_interrupt();
  words.empty() ? conversation.run_standard_input() : conversation.run_one(line_of_words(words));
  return 0;
}

}  // namespace
}  // namespace wold

int main(int argc, char** argv) {
  const int status = wold::run_program("woldctl", [&] { return wold::run(argc, argv); });
  // Ending by the signal stops the shell script that called, too.
  if (wold::interrupted != 0) std::raise(SIGINT);
  return status;
}
