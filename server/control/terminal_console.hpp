#pragma once

#include <filesystem>
#include <memory>

#include "server/control/completion.hpp"
#include "server/control/output_thread.hpp"
#include "server/control/terminal_guard.hpp"
#include "shared/base/wakeup.hpp"

namespace wold {

// The answer to Ctrl-D.
inline constexpr const char* kHowToStop = "The server keeps running. To stop it, type 'stop' or press Ctrl-C.";

// The console of a person at a terminal. A thread of its own edits the line and prints above it: answers, standard
// output, and the log if that goes to a terminal too. No call here waits for the terminal.
class TerminalConsole {
 public:
  // Whether standard input and output are a terminal that can move its cursor.
  static bool is_possible();

  // `typed` rings for each line. The history is kept in `folder`.
  TerminalConsole(const std::filesystem::path& folder, Wakeup& typed);
  ~TerminalConsole();

  bool shows_log() const { return shows_log_; }
  void set_completions(Completions completions);
  // Each line is owed one answer. With many unanswered, the keyboard is not read further.
  std::vector<std::string> take_lines();
  void answer(std::string_view text);

 private:
  struct Shared;
  class Session;

  bool shows_log_;
  std::shared_ptr<Shared> shared_;
  TerminalGuard guard_;  // before the thread, so that it restores the terminal even if that is stuck
  OutputThread thread_;
};

}  // namespace wold
