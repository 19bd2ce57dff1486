#include "server/control/line_editor.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <histedit.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "server/control/typed_history.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr std::string_view kPrompt = "> ";
constexpr size_t kMaxListedWords = 100;

// What a shell's user expects, over libedit's Emacs keys.
constexpr std::array<std::array<const char*, 2>, 9> kBindings{{{"^I", "complete"},
                                                               {"^R", "em-inc-search-prev"},
                                                               {"^W", "ed-delete-prev-word"},
                                                               {"^U", "vi-kill-line-prev"},
                                                               {"\\e[1~", "ed-move-to-beg"},
                                                               {"\\e[4~", "ed-move-to-end"},
                                                               {"\\e[3~", "ed-delete-next-char"},
                                                               {"\\e[1;5D", "ed-prev-word"},
                                                               {"\\e[1;5C", "em-next-word"}}};

FILE* stream_into(std::string& text) {
  const auto append = [](void* into, const char* bytes, size_t count) {
    static_cast<std::string*>(into)->append(bytes, count);
    return static_cast<ssize_t>(count);
  };
  return ::fopencookie(&text, "w", {.write = append});
}

std::string utf8_of(std::wstring_view letters) {
  std::string text;
  for (const wchar_t letter : letters) text += to_utf8(letter);
  return text;
}

std::string shared_start(const std::vector<std::string>& words) {
  std::string start = words.at(0);
  for (const std::string& word : words) {
    while (!lower_case(word).starts_with(lower_case(start)) || !is_utf8(start)) start.pop_back();
  }
  return start;
}

std::string listing(std::vector<std::string> words) {
  if (const size_t count = words.size(); count > kMaxListedWords) {
    words.resize(kMaxListedWords);
    words.push_back(fmt::format("and {} more", count - kMaxListedWords));
  }
  return join(words, "  ");
}

}  // namespace

LineEditor::LineEditor(Hooks hooks)
    : hooks_(std::move(hooks)),
      terminal_(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)),
      screen_(stream_into(drawn_), std::fclose),
      history_(::history_init(), ::history_end),
      editor_(::el_init_fd("wold-server", stdin, screen_.get(), screen_.get(), terminal_.get(), terminal_.get(),
                           terminal_.get()),
              ::el_end) {
  HistEvent event{};
  ::history(history_.get(), &event, H_SETSIZE, static_cast<int>(TypedHistory::kMaxLines));
  const auto prompt = [](EditLine*) { return kPrompt.data(); };
  const auto tab = [](EditLine* editor, wint_t) { return of(editor).complete_word(); };
  const auto read_key = [](EditLine* editor, wchar_t* key) {
    of(editor).flush();
    const std::optional<wchar_t> next = of(editor).hooks_.next_key();
    *key = next.value_or(0);
    return next ? 1 : 0;
  };
  EditLine* const editor = editor_.get();
  ::el_set(editor, EL_CLIENTDATA, this);
  ::el_set(editor, EL_EDITOR, "emacs");
  ::el_set(editor, EL_HIST, ::history, history_.get());
  ::el_set(editor, EL_PROMPT, +prompt);
  ::el_wset(editor, EL_GETCFN, +read_key);
  ::el_wset(editor, EL_ADDFN, L"complete", L"Complete a word", +tab);
  for (const auto& [keys, action] : kBindings) ::el_set(editor, EL_BIND, keys, action, nullptr);
}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read_line() {
  int count = 0;
  const wchar_t* letters = ::el_wgets(editor_.get(), &count);
  flush();
  if (letters == nullptr) return std::nullopt;
  return std::string(trim(utf8_of(letters)));
}

void LineEditor::remember(const std::string& line) {
  HistEvent event{};
  ::history(history_.get(), &event, H_ENTER, line.c_str());
}

void LineEditor::show(std::string_view lines) {
  draw_blank();
  drawn_ += lines;
  ::el_resize(editor_.get());
  ::el_set(editor_.get(), EL_REFRESH);
  flush();
}

void LineEditor::resume() {
  // libedit sets its modes only when it believes that they are off.
  ::el_set(editor_.get(), EL_PREP_TERM, 0);
  ::el_set(editor_.get(), EL_PREP_TERM, 1);
  drawn_ += "\r\x1b[J";
  ::el_set(editor_.get(), EL_REFRESH);
  flush();
}

void LineEditor::erase() {
  draw_blank();
  flush();
}

void LineEditor::let_go() {
  const FileDescriptor nothing(::open("/dev/null", O_RDWR | O_CLOEXEC));
  ::dup3(nothing.get(), terminal_.get(), O_CLOEXEC);
}

LineEditor& LineEditor::of(EditLine* editor) {
  void* self = nullptr;
  ::el_get(editor, EL_CLIENTDATA, &self);
  return *static_cast<LineEditor*>(self);
}

// Types as much as is certain. Failing that it lists the choices, or where there are none the command's usage.
unsigned char LineEditor::complete_word() {
  const LineInfoW& line = *::el_wline(editor_.get());
  const Completion found = hooks_.complete(utf8_of({line.buffer, line.cursor}));
  if (found.words.empty()) {
    if (found.usage.empty()) return CC_ERROR;
    show(found.usage + "\n");
    return CC_NORM;
  }
  const std::string certain = found.words.size() == 1 ? found.words[0] + " " : shared_start(found.words);
  if (certain.size() <= found.stem.size()) {
    show(listing(found.words) + "\n");
    return CC_NORM;
  }
  ::el_deletestr(editor_.get(), static_cast<int>(count_characters(found.stem)));
  ::el_insertstr(editor_.get(), certain.c_str());
  return CC_REFRESH;
}

// How far a long line has wrapped before the cursor. libedit does not say.
int LineEditor::cursor_row() const {
  winsize window{};
  ::ioctl(terminal_.get(), TIOCGWINSZ, &window);
  const int columns = window.ws_col > 1 ? window.ws_col : 80;
  const LineInfoW& line = *::el_wline(editor_.get());
  int cells = static_cast<int>(kPrompt.size());
  for (const wchar_t letter : std::wstring_view(line.buffer, line.cursor)) {
    const int width = ::wcwidth(letter) < 0 ? 2 : ::wcwidth(letter);  // a control character is drawn as ^X
    const int room = columns - cells % columns;
    cells += width > room ? room + width : width;
  }
  return cells / columns;
}

void LineEditor::draw_blank() {
  std::fflush(screen_.get());
  if (const int row = cursor_row(); row > 0) drawn_ += fmt::format("\x1b[{}A", row);
  drawn_ += "\r\x1b[J";
}

void LineEditor::flush() {
  std::fflush(screen_.get());
  write_all(STDOUT_FILENO, std::exchange(drawn_, {}));
}

}  // namespace wold
