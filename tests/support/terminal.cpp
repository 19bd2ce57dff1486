#include "tests/support/terminal.hpp"

#include <fcntl.h>
#include <termios.h>

#include <algorithm>
#include <csignal>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold::test {

Terminal::Terminal()
    : server_({.arguments = {"tmux", "-S", folder_ / "socket", "-f", "/dev/null", "-D"},
               .environment = {"LC_ALL=C.UTF-8"}}) {
  eventually([this] { return run({{"tmux", "-S", folder_ / "socket", "-N", "list-sessions"}}).status == 0; });
  // Without its own line editing, bash leaves the terminal's modes as they are. The locale is that of a bare server.
  tmux({"new-session", "-d", "-x", "60", "-y", "24", "-c", folder_.path(), "env", "PS1=$ ", "HISTFILE=", "LC_ALL=C",
        "TERM=screen", "bash", "--norc", "--noediting"});
  wait_for_last_line("$");
}

void Terminal::type(const std::string& text) const {
  tmux({"send-keys", "-l", "--", text});
}

void Terminal::press(const std::vector<std::string>& keys) const {
  for (const std::string& key : keys) tmux({"send-keys", key});
}

void Terminal::enter(const std::string& line) const {
  type(line + "\r");
}

void Terminal::close() {
  server_.end_with(SIGKILL);
}

std::vector<std::string> Terminal::lines() const {
  const std::string screen = tmux({"capture-pane", "-p", "-J", "-S", "-"});
  std::vector<std::string> lines;
  for (const std::string_view line : split_lines(trim(screen))) lines.emplace_back(trim(line));
  return lines;
}

void Terminal::wait_for(const std::string& text) const {
  if (eventually([&] { return join(lines(), "\n").find(text) != std::string::npos; })) return;
  throw Error("'{}' never came. The screen:\n{}", text, join(lines(), "\n"));
}

void Terminal::wait_for_last_line(const std::string& line) const {
  if (eventually([&] { return ("\n" + join(lines(), "\n")).ends_with("\n" + line); })) return;
  throw Error("The last line never was '{}'. The screen:\n{}", line, join(lines(), "\n"));
}

bool Terminal::is_cooked() const {
  const std::string device(trim(tmux({"display-message", "-p", "#{pane_tty}"})));
  const FileDescriptor terminal(::open(device.c_str(), O_RDONLY | O_NOCTTY | O_CLOEXEC));
  termios modes{};
  if (::tcgetattr(terminal.get(), &modes) != 0) throw Error("Cannot ask {}: {}", device, last_system_error());
  return (modes.c_lflag & (ICANON | ECHO)) == (ICANON | ECHO);
}

std::string Terminal::tmux(std::vector<std::string> words) const {
  words.insert(words.begin(), {"tmux", "-u", "-N", "-S", folder_ / "socket"});
  const Finished finished = run({words});
  if (finished.status != 0) throw Error("tmux failed: {}{}", finished.errors, server_.errors());
  return finished.output;
}

bool comes_to_rest(int process) {
  return eventually([&] {
    const std::filesystem::directory_iterator threads(fmt::format("/proc/{}/task", process));
    return std::all_of(begin(threads), end(threads), [](const std::filesystem::directory_entry& thread) {
      return read_file(thread.path() / "stat", 4096).find(") S ") != std::string::npos;
    });
  });
}

}  // namespace wold::test
