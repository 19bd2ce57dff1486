#include "server/control/terminal_console.hpp"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <clocale>
#include <cwchar>

#include "server/control/backlog.hpp"
#include "server/control/control_socket.hpp"
#include "server/control/line_editor.hpp"
#include "server/control/typed_history.hpp"
#include "shared/base/program.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

// No signal tells a running job that its shell has brought it to the foreground.
constexpr int kForegroundCheckMs = 200;

}  // namespace

struct TerminalConsole::Shared {
  explicit Shared(Wakeup& wakeup) : typed(&wakeup) {}

  Backlog backlog;
  std::mutex mutex;  // for the rest
  Wakeup* typed;
  Completions completions;
  std::vector<std::string> lines;
  size_t unanswered = 0;
};

// All that runs on the terminal's thread.
class TerminalConsole::Session {
 public:
  Session(Shared& shared, const std::filesystem::path& folder)
      : shared_(shared), history_(folder / kTypedHistoryName) {}

  void run() {
    // Commands are UTF-8 whatever the environment says, and the other threads keep their locale.
    const locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    ::uselocale(utf8);
    while (!in_foreground() && !shared_.backlog.closed()) print_plainly(kForegroundCheckMs);
    if (!shared_.backlog.closed()) edit();
    while (!shared_.backlog.closed()) print_plainly(-1);
    print_plainly(0);
    ::uselocale(LC_GLOBAL_LOCALE);
    if (utf8 != nullptr) ::freelocale(utf8);
  }

 private:
  void print_plainly(int timeout_ms) {
    pollfd news{shared_.backlog.descriptor(), POLLIN};
    ::poll(&news, 1, timeout_ms);
    write_all(STDOUT_FILENO, shared_.backlog.take());
  }

  void edit() {
    TerminalGuard::note_modes();
    editor_.emplace(LineEditor::Hooks{[this] { return next_key(); },
                                      [this](std::string_view typed) {
                                        const std::lock_guard lock(shared_.mutex);
                                        return complete(shared_.completions, typed);
                                      }});
    for (const std::string& line : history_.lines()) editor_->remember(line);
    while (!ended_) {
      key_asked_ = false;
      const std::optional<std::string> line = editor_->read_line();
      // libedit gives up without asking for a key when the terminal has hung up.
      ended_ = ended_ || !key_asked_;
      if (ended_) break;
      if (!line) write_all(STDOUT_FILENO, std::string("\n") + kHowToStop + "\n");
      if (line && is_command(*line)) submit(*line);
    }
    history_.save_if_changed();
    editor_.reset();
  }

  void submit(const std::string& line) {
    const std::lock_guard lock(shared_.mutex);
    if (history_.add(printable(line), shared_.completions)) editor_->remember(history_.lines().back());
    shared_.lines.push_back(line);
    ++shared_.unanswered;
    if (shared_.typed != nullptr) shared_.typed->ring();
  }

  std::optional<wchar_t> next_key() {
    key_asked_ = true;
    while (keys_.empty() && !ended_) {
      history_.save_if_changed();
      wait_for_keys();
    }
    if (ended_) return std::nullopt;
    const wchar_t key = keys_.front();
    keys_.pop_front();
    return key;
  }

  void wait_for_keys() {
    std::array<pollfd, 2> watched{
        {{shared_.backlog.descriptor(), POLLIN}, {has_terminal_ && takes_more() ? STDIN_FILENO : -1, POLLIN}}};
    ::poll(watched.data(), watched.size(), has_terminal_ ? -1 : kForegroundCheckMs);
    ended_ = shared_.backlog.closed();
    const std::string lines = shared_.backlog.take();
    const bool had_terminal = std::exchange(has_terminal_, in_foreground());
    if (!has_terminal_) {
      write_all(STDOUT_FILENO, lines);
      if (ended_) editor_->let_go();
      return;
    }
    if (TerminalGuard::take_resumed() || !had_terminal) editor_->resume();
    if (TerminalGuard::take_resized() || !lines.empty()) editor_->show(lines);
    if (ended_) {
      editor_->erase();
    } else if (pollfd input{STDIN_FILENO, POLLIN}; watched[1].revents != 0 && ::poll(&input, 1, 0) > 0) {
      // Asked again, because a shell may have taken the keys while the server was suspended.
      read_keys();
    }
  }

  bool takes_more() {
    const std::lock_guard lock(shared_.mutex);
    return shared_.unanswered < kMaxUnanswered;
  }

  void read_keys() {
    std::array<char, 1024> bytes{};
    const ssize_t count = ::read(STDIN_FILENO, bytes.data(), bytes.size());
    // Nothing to read from a terminal that is still there is a Ctrl-D that came between two lines.
    if (count <= 0) ended_ = ::isatty(STDIN_FILENO) == 0;
    for (ssize_t i = 0; i < count; ++i) {
      // A byte that cannot go on a character starts a new one, so that a broken one does not swallow the next.
      if ((bytes[i] & 0xC0) != 0x80) decoding_ = {};
      wchar_t key = 0;
      const size_t length = std::mbrtowc(&key, &bytes[i], 1, &decoding_);  // NOLINT(concurrency-mt-unsafe): own state
      if (length == 1) keys_.push_back(key);
      if (length == static_cast<size_t>(-1)) decoding_ = {};
    }
  }

  Shared& shared_;
  TypedHistory history_;
  std::optional<LineEditor> editor_;
  std::deque<wchar_t> keys_;
  std::mbstate_t decoding_{};
  bool has_terminal_ = true;
  bool key_asked_ = false;
  bool ended_ = false;
};

bool TerminalConsole::is_possible() {
  const std::string kind = environment("TERM");
  return ::isatty(STDIN_FILENO) == 1 && ::isatty(STDOUT_FILENO) == 1 && !kind.empty() && kind != "dumb";
}

TerminalConsole::TerminalConsole(const std::filesystem::path& folder, Wakeup& typed)
    : shows_log_(::isatty(STDERR_FILENO) == 1),
      shared_(std::make_shared<Shared>(typed)),
      guard_(shared_->backlog.descriptor()),
      thread_([shared = shared_, folder] { Session(*shared, folder).run(); }) {
  const auto print = [this](std::string_view lines) { shared_->backlog.add(lines); };
  divert(Stream::kOutput, print);
  if (shows_log_) divert(Stream::kErrors, print);
}

TerminalConsole::~TerminalConsole() {
  divert(Stream::kOutput, nullptr);
  if (shows_log_) divert(Stream::kErrors, nullptr);
  shared_->backlog.close();
  const std::lock_guard lock(shared_->mutex);
  shared_->typed = nullptr;
}

void TerminalConsole::set_completions(Completions completions) {
  const std::lock_guard lock(shared_->mutex);
  shared_->completions = std::move(completions);
}

std::vector<std::string> TerminalConsole::take_lines() {
  const std::lock_guard lock(shared_->mutex);
  return std::exchange(shared_->lines, {});
}

void TerminalConsole::answer(std::string_view text) {
  std::string lines;
  for (const std::string_view line : split_lines(text)) lines += printable(line) + "\n";
  const std::lock_guard lock(shared_->mutex);
  --shared_->unanswered;
  shared_->backlog.add(lines);
}

}  // namespace wold
