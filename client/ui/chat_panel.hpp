#pragma once

#include <deque>
#include <optional>
#include <string>
#include <utility>

#include "shared/net/messages.hpp"

namespace wold::ui {

// Recent messages, and the line being typed. That line is fed straight from the window's events, in their order,
// so that no letter is lost or misplaced however slow the frame.
class ChatPanel {
 public:
  void add(msg::Chat message);
  void draw(bool typing) const;

  void type(std::string_view text);
  void erase_last();
  std::string take_line() {
    scrolled_ = 0;
    return std::exchange(line_, {});
  }
  // Towards older messages, while typing.
  void scroll(int messages);

 private:
  struct Entry {
    msg::Chat message;
    double arrived;
  };

  std::deque<Entry> entries_;
  std::string line_;
  int scrolled_ = 0;
};

}  // namespace wold::ui
