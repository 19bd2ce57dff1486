#include "client/ui/chat_log.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "client/ui/transcript.hpp"

namespace wold::ui {
namespace {

constexpr size_t kKeptLines = 300;
constexpr double kShownSeconds = 12;

struct Row {
  const ChatLog::Line* line;
  float top;
  float indent;
  ImVec2 size;
  float opacity;
};

}  // namespace

void ChatLog::add(Line line) {
  entries_.push_front({std::move(line), ImGui::GetTime()});
  if (entries_.size() > kKeptLines) entries_.pop_back();
  // What is being read stays in place.
  if (scrolled_ > 0) scroll(1);
}

void ChatLog::scroll(int lines) {
  scrolled_ = std::max(std::min(scrolled_ + lines, static_cast<int>(entries_.size()) - 3), 0);
}

void ChatLog::draw(ImVec2 bottom_left, float width, bool open) const {
  const float margin = std::round(em(0.6F));
  const float gap = std::round(em(0.3F));
  const float ceiling = std::max(em(5), bottom_left.y - em(open ? 22 : 11));
  std::vector<Row> rows;
  float top = bottom_left.y - (open ? margin - gap : 0);
  bool more = false;
  for (size_t i = scrolled_; i < entries_.size() && !more; ++i) {
    const auto& [line, arrived] = entries_[i];
    const float opacity = open ? 1 : static_cast<float>(std::min(arrived + kShownSeconds - ImGui::GetTime(), 1.0));
    if (opacity <= 0) break;
    const float indent = line.speaker.empty() ? 0 : measure(line.speaker, Face::kBold).x + em(0.5F);
    const ImVec2 size = measure(line.text, Face::kText, std::max(width - 2 * margin - indent, em(4)));
    more = !rows.empty() && top - size.y - gap < ceiling;
    if (!more) rows.push_back({&line, top -= size.y + gap, indent, size, opacity});
  }
  if (rows.empty()) return;

  ImDrawList& canvas = backdrop();
  const float left = bottom_left.x + margin;
  if (open) {
    const bool scrolls = more || scrolled_ > 0;
    draw_board(canvas, {bottom_left.x, top - margin - (scrolls ? em(1.3F) : 0)}, {bottom_left.x + width, bottom_left.y},
               0.92F);
    if (scrolls) draw_text(canvas, {left, top - gap}, {0, 1}, "Page Up, Page Down or the wheel scrolls", kBrass);
  }
  for (const Row& row : rows) {
    if (!open) {
      canvas.AddRectFilled({bottom_left.x, row.top - gap / 2},
                           {left + row.indent + row.size.x + margin, row.top + row.size.y + gap / 2},
                           faded(kPanel, 0.72F * row.opacity), em(0.3F));
    }
    const Line& line = *row.line;
    draw_text(canvas, {left, row.top + em(0.55F)}, {0, 0.5F}, line.speaker, faded(line.speaker_colour, row.opacity),
              Face::kBold);
    draw_text(canvas, {left + row.indent, row.top}, {0, 0}, line.text, faded(line.colour, row.opacity), Face::kText,
              std::max(width - 2 * margin - row.indent, em(4)));
    transcribe("chat", line.speaker.empty() ? line.text : line.speaker + ": " + line.text, {left, row.top});
  }
}

}  // namespace wold::ui
