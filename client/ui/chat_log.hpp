#pragma once

#include <deque>

#include "client/ui/style.hpp"

namespace wold::ui {

// What has been said, the latest at the bottom.
class ChatLog {
 public:
  struct Line {
    std::string speaker;  // empty for the game's own words
    std::string text;
    ImU32 speaker_colour = kAccent;
    ImU32 colour = kInk;
  };

  void add(Line line);
  // Open, it shows the old lines too. Closed, each fades after a while.
  void draw(ImVec2 bottom_left, float width, bool open) const;
  // Towards older lines.
  void scroll(int lines);
  void scroll_to_end() { scrolled_ = 0; }

 private:
  struct Entry {
    Line line;
    double arrived;
  };

  std::deque<Entry> entries_;
  int scrolled_ = 0;
};

}  // namespace wold::ui
