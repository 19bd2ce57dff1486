#include "client/ui/chat_panel.hpp"

#include <imgui_stdlib.h>

#include <cmath>

#include "client/ui/colours_panel.hpp"
#include "client/ui/hud.hpp"
#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

constexpr size_t kMostRecalled = 100;
constexpr int kLinesInPage = 8;
constexpr size_t kMostOffered = 12;
constexpr ImU32 kWhisper = IM_COL32(226, 190, 250, 255);
constexpr ImU32 kNews = IM_COL32(232, 214, 178, 255);

float chat_width() {
  return std::floor(std::min(em(36), screen_size().x - em(1.2F)));
}

ImVec2 chat_corner() {
  return {std::round(em(0.6F)), std::round(screen_size().y - hotbar_height() - em(5.6F))};
}

bool pressed(ImGuiKey key) {
  return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key));
}

void replace_text(ImGuiInputTextCallbackData& field, const std::string& text) {
  field.DeleteChars(0, field.BufTextLen);
  field.InsertChars(0, text.c_str());
}

}  // namespace

void ChatPanel::add(const msg::Chat& message) {
  using Kind = msg::Chat::Kind;
  ChatLog::Line line{message.speaker, message.text, message.colours ? ink_of(*message.colours) : kAccent};
  if (message.speaker.empty()) line.colour = message.kind == Kind::kRefusal ? kWarning : kNews;
  if (message.kind == Kind::kPrivate) {
    line.colour = kWhisper;
    line.speaker = message.speaker == client_.name() ? "To " + message.recipient : message.speaker + ", to you";
  }
  log_.add(std::move(line));
}

void ChatPanel::open(std::string start) {
  line_ = std::move(start);
  recalled_ = sent_.size();
  offer_.reset();
  completed_.clear();
  log_.scroll_to_end();
}

void ChatPanel::draw_closed() const {
  log_.draw(chat_corner(), chat_width(), false);
}

bool ChatPanel::draw_open() {
  const ImVec2 corner = chat_corner();
  log_.scroll(static_cast<int>(std::lround(2 * ImGui::GetIO().MouseWheel)));
  if (pressed(ImGuiKey_PageUp)) log_.scroll(kLinesInPage);
  if (pressed(ImGuiKey_PageDown)) log_.scroll(-kLinesInPage);
  log_.draw(corner, chat_width(), true);

  ImGui::SetNextWindowPos({corner.x, corner.y + std::round(em(0.3F))});
  ImGui::SetNextWindowSize({chat_width(), ImGui::GetFrameHeight()});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("chat", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove);
  // Also after a click beside the field.
  if (!ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown()) {
    ImGui::SetKeyboardFocusHere();
    caret_to_end_ = true;
  }
  ImGui::SetNextItemWidth(-FLT_MIN);
  const int flags = ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_CallbackAlways |
                    ImGuiInputTextFlags_CallbackHistory | ImGuiInputTextFlags_CallbackCompletion;
  const bool entered =
      ImGui::InputTextWithHint("##line", "Say something, or / for a command", &line_, flags, edit, this);
  transcribe_item("say", line_);
  ImGui::End();
  ImGui::PopStyleVar();
  if (line_.starts_with('/')) draw_completions({corner.x, corner.y + ImGui::GetFrameHeight() + em(0.6F)});
  if (entered) send();
  return !entered;
}

int ChatPanel::edit(ImGuiInputTextCallbackData* field) {
  ChatPanel& self = *static_cast<ChatPanel*>(field->UserData);
  if (field->EventFlag == ImGuiInputTextFlags_CallbackHistory)
    self.recall(*field, field->EventKey == ImGuiKey_UpArrow ? -1 : 1);
  // A field that is given the focus selects all its text.
  if (std::exchange(self.caret_to_end_, false))
    field->CursorPos = field->SelectionStart = field->SelectionEnd = field->BufTextLen;
  if (field->EventFlag == ImGuiInputTextFlags_CallbackCompletion) ++self.tabs_;
  self.complete(*field);
  limit_characters(*field, msg::kMaxChatCharacters);
  return 0;
}

// A Tab that comes before the server's answer waits for it. Each further one gives the next word.
void ChatPanel::complete(ImGuiInputTextCallbackData& field) {
  const std::string typed(field.Buf, field.CursorPos);
  if (!typed.starts_with('/')) {
    tabs_ = 0;
    return;
  }
  if (typed != completed_) {
    // A Tab is not kept for whatever is typed after it.
    if (std::exchange(typed_, typed) != typed && field.EventFlag != ImGuiInputTextFlags_CallbackCompletion) tabs_ = 0;
    client_.ask_completions(typed);
    offer_.reset();
    if (client_.completions().typed != typed || !typed.ends_with(client_.completions().stem)) return;
    offer_ = client_.completions();
    next_word_ = 0;
    completed_.clear();
  }
  const size_t tabs = std::exchange(tabs_, 0);
  if (tabs == 0 || !offer_ || offer_->words.empty()) return;
  next_word_ += tabs;
  const auto start = static_cast<int>(offer_->typed.size() - offer_->stem.size());
  const bool only = offer_->words.size() == 1;
  field.DeleteChars(start, field.CursorPos - start);
  field.InsertChars(start, (offer_->words[(next_word_ - 1) % offer_->words.size()] + (only ? " " : "")).c_str());
  if (!only) completed_.assign(field.Buf, field.CursorPos);
}

void ChatPanel::draw_completions(ImVec2 corner) const {
  if (!offer_) return;
  std::string words;
  const size_t count = offer_->words.size();
  const size_t first = next_word_ > 0 && count > 0 ? (next_word_ - 1) % count : 0;
  for (size_t i = 0; i < std::min(count, kMostOffered); ++i) words += "   " + offer_->words[(first + i) % count];
  const std::string usage = offer_->usage.empty() ? "" : "/" + offer_->usage;
  const std::string text =
      shortened(std::string(trim(usage + (words.empty() ? "" : "   Tab:" + words))), chat_width() - em(1.2F));
  if (text.empty()) return;
  draw_plate({corner.x + em(0.5F) + measure(text).x / 2, corner.y + em(0.7F)}, text, kAccent, 1.2F);
}

void ChatPanel::recall(ImGuiInputTextCallbackData& field, int step) {
  if (recalled_ == (step < 0 ? 0 : sent_.size())) return;
  if (recalled_ == sent_.size()) draft_ = field.Buf;
  recalled_ += step;
  replace_text(field, recalled_ < sent_.size() ? sent_[recalled_] : draft_);
}

void ChatPanel::send() {
  const std::string line(trim(line_));
  log_.scroll_to_end();
  if (line.empty() || line == "/") return;
  client_.say(line);
  std::erase(sent_, line);
  sent_.push_back(line);
  if (sent_.size() > kMostRecalled) sent_.erase(sent_.begin());
}

}  // namespace wold::ui
