#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "server/control/completion.hpp"
#include "shared/base/files.hpp"

struct editline;
struct history;

namespace wold {

// libedit on the terminal of standard input and output. It belongs to one thread, whose locale is UTF-8, and is made
// in the foreground. Any call may wait for the terminal.
class LineEditor {
 public:
  struct Hooks {
    // Waits for a key, and may call show() and resume() meanwhile. Nothing ends the reading.
    std::function<std::optional<wchar_t>()> next_key;
    std::function<Completion(std::string_view typed)> complete;
  };

  explicit LineEditor(Hooks hooks);
  LineEditor(const LineEditor&) = delete;
  ~LineEditor();

  // Nothing stands for Ctrl-D, and for the end of the keys.
  std::optional<std::string> read_line();
  void remember(const std::string& line);

  // Puts whole lines above the one being typed, and draws that again at the window's present size.
  void show(std::string_view lines);
  // Takes the terminal back after a shell has had it.
  void resume();
  // Takes the line being typed off the screen.
  void erase();
  // From here on the terminal's modes are left alone.
  void let_go();

 private:
  static LineEditor& of(editline* editor);
  unsigned char complete_word();
  int cursor_row() const;
  void draw_blank();
  void flush();

  Hooks hooks_;
  FileDescriptor terminal_;
  std::string drawn_;  // gathered so that a redraw is one write, and does not flicker
  std::unique_ptr<FILE, int (*)(FILE*)> screen_;
  std::unique_ptr<struct history, void (*)(struct history*)> history_;
  std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace wold
