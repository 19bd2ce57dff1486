#pragma once

#include <csignal>
#include <map>

namespace wold {

// Whether the terminal on standard input is this program's to read and set, and not a shell's.
bool in_foreground();

// Puts the terminal's modes back at destruction, at a crash, and for the length of a Ctrl-Z. One at a time.
class TerminalGuard {
 public:
  // A resized window, or a return from Ctrl-Z, is announced on this eventfd.
  explicit TerminalGuard(int news);
  TerminalGuard(const TerminalGuard&) = delete;
  ~TerminalGuard();

  // For the thread that edits. It notes the modes before it first changes them.
  static void note_modes();
  // Each is true once after its signal.
  static bool take_resized();
  static bool take_resumed();

 private:
  std::map<int, struct sigaction> displaced_;
};

}  // namespace wold
