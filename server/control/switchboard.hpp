#pragma once

#include <unistd.h>

#include <list>
#include <optional>
#include <thread>

#include "server/control/control_socket.hpp"
#include "server/control/log_relay.hpp"
#include "server/control/terminal_console.hpp"
#include "shared/base/line_buffer.hpp"
#include "shared/base/text_decoder.hpp"
#include "shared/base/wakeup.hpp"

namespace wold {

// The thread that reads command lines from standard input and the control socket, and writes the answers, so
// that no slow reader can hold up the simulation. On a terminal, a TerminalConsole has standard input instead.
class Switchboard {
 public:
  using CallerId = uint64_t;
  static constexpr CallerId kConsole = 0;

  struct Request {
    CallerId caller;
    std::string line;
  };

  explicit Switchboard(Wakeup& asked);
  // Writes the last answers, for up to a second, and hangs up.
  ~Switchboard();

  // From here on, logging does not wait for a terminal or a pipe either.
  void open(const std::filesystem::path& folder);
  // Removes the socket. Callers stay connected until destruction, which is how they know that the server is gone.
  void close();

  // Each request is owed one answer. A caller with many unanswered is not read further.
  std::vector<Request> take_requests();
  void answer(CallerId caller, std::string_view text);

  // Whether a person types at the console. Known once it is open.
  bool console_is_terminal() const { return terminal_.has_value(); }
  // What Tab offers there.
  void set_completions(Completions completions);

 private:
  struct Caller {
    CallerId id;
    FileDescriptor socket;  // none for the console
    TextDecoder decoder;
    LineBuffer lines{kMaxCommandBytes};
    std::string output;
    size_t unanswered = 0;
    bool input_ended = false;

    int input() const { return socket ? socket.get() : STDIN_FILENO; }
    int outlet() const { return socket ? socket.get() : STDOUT_FILENO; }
  };

  void work();
  void read_from(Caller& caller);
  void write_to(Caller& caller);
  void nudge() const;

  Wakeup& asked_;
  FileDescriptor nudges_;
  FileDescriptor listener_;
  std::filesystem::path socket_file_;
  std::mutex mutex_;
  std::list<Caller> callers_;
  std::vector<Request> requests_;
  CallerId next_id_ = kConsole + 1;
  bool closed_ = false;
  std::optional<Instant> hang_up_at_;
  // After the callers, so that the terminal is restored by the time that woldctl's `stop` returns.
  std::optional<LogRelay> log_relay_;
  std::optional<TerminalConsole> terminal_;
  std::thread thread_;
};

}  // namespace wold
