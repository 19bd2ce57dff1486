#include "client/ui/chat_panel.hpp"

#include "client/ui/hud.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

constexpr size_t kKeptMessages = 200;
constexpr double kShownSeconds = 12;

// Draws one wrapped row that ends at `bottom`, and gives its top.
float draw_row(const std::string& speaker, const std::string& text, ImU32 colour, float bottom, float opacity,
               bool full_width) {
  const float width = std::min(em(40), ImGui::GetIO().DisplaySize.x - em(2.5F));
  const float indent = speaker.empty() ? 0 : ImGui::CalcTextSize(speaker.c_str()).x + em(0.5F);
  const ImVec2 size = ImGui::CalcTextSize(text.c_str(), nullptr, false, width - indent);
  const ImVec2 at(std::round(em(1.2F)), std::round(bottom - size.y - em(0.2F)));
  ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
  canvas.AddRectFilled({at.x - em(0.5F), at.y - em(0.15F)},
                       {at.x + (full_width ? width : indent + size.x) + em(0.5F), bottom},
                       faded(kPanel, (full_width ? 1 : 0.7F) * opacity), em(0.35F));
  canvas.AddText(at, faded(kAccent, opacity), speaker.c_str());
  canvas.AddText(nullptr, 0, {std::round(at.x + indent), at.y}, faded(colour, opacity), text.c_str(), nullptr,
                 width - indent);
  return at.y - em(0.3F);
}

}  // namespace

void ChatPanel::add(msg::Chat message) {
  entries_.push_front({std::move(message), ImGui::GetTime()});
  if (entries_.size() > kKeptMessages) entries_.pop_back();
}

void ChatPanel::draw(bool typing) const {
  const float height = ImGui::GetIO().DisplaySize.y;
  float bottom = height - hotbar_height() - em(4);
  if (typing) bottom = draw_row("Say", line_ + "_", kInk, bottom, 1, true) - em(0.2F);
  for (size_t i = scrolled_; i < entries_.size(); ++i) {
    const auto& [message, arrived] = entries_[i];
    const float opacity = typing ? 1 : static_cast<float>(arrived + kShownSeconds - ImGui::GetTime());
    if (opacity <= 0) break;
    if (bottom < (typing ? em(4) : height * 0.3F)) {
      draw_row("", typing ? "PageUp or the wheel shows more" : "T shows more", kAccent, bottom, std::min(opacity, 1.0F),
               false);
      break;
    }
    const ImU32 colour = message.speaker.empty() ? IM_COL32(200, 226, 222, 255) : kInk;
    bottom = draw_row(message.speaker, message.text, colour, bottom, std::min(opacity, 1.0F), false);
  }
}

void ChatPanel::scroll(int messages) {
  scrolled_ = std::max(std::min(scrolled_ + messages, static_cast<int>(entries_.size()) - 3), 0);
}

void ChatPanel::type(std::string_view text) {
  line_ += printable(text.substr(0, 4 * msg::kMaxChatCharacters));
  while (count_characters(line_) > msg::kMaxChatCharacters) erase_last();
}

void ChatPanel::erase_last() {
  while (!line_.empty() && (line_.back() & 0xC0) == 0x80) line_.pop_back();
  if (!line_.empty()) line_.pop_back();
}

}  // namespace wold::ui
