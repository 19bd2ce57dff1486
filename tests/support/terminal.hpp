#pragma once

#include "tests/support/process.hpp"

namespace wold::test {

// A pseudo-terminal of 60 columns with bash in it. A tmux of its own turns what programs draw into a screen.
class Terminal {
 public:
  Terminal();

  void type(const std::string& text) const;
  // Keys by tmux's names, such as "Up" and "C-d".
  void press(const std::vector<std::string>& keys) const;
  void enter(const std::string& line) const;

  // Hangs up.
  void close();

  // With what has scrolled off. Wrapped rows are joined, and spaces at the ends removed.
  std::vector<std::string> lines() const;
  // These wait, and throw with the screen if it never comes to that.
  void wait_for(const std::string& text) const;
  void wait_for_last_line(const std::string& line) const;

  // Whether the kernel echoes and gathers lines, as a program is to leave it.
  bool is_cooked() const;

 private:
  std::string tmux(std::vector<std::string> words) const;

  TempFolder folder_;
  Process server_;
};

// True once every thread of a process is seen asleep, which one that spins or is stopped never is.
bool comes_to_rest(int process);

}  // namespace wold::test
