#pragma once

#include <vector>

#include "client/core/client.hpp"
#include "client/ui/chat_log.hpp"

namespace wold::ui {

// The chat: its log, and the line that is being typed.
class ChatPanel {
 public:
  explicit ChatPanel(Client& client) : client_(client) {}

  void add(const msg::Chat& message);
  // With the line begun.
  void open(std::string start);
  void draw_closed() const;
  // False once the line is sent.
  bool draw_open();

 private:
  static int edit(ImGuiInputTextCallbackData* field);
  void recall(ImGuiInputTextCallbackData& field, int step);
  void complete(ImGuiInputTextCallbackData& field);
  void draw_completions(ImVec2 corner) const;
  void send();

  Client& client_;
  ChatLog log_;
  std::string line_;
  bool caret_to_end_ = false;
  std::vector<std::string> sent_;  // the oldest first
  size_t recalled_ = 0;            // in sent_, or its size for the draft
  std::string draft_;
  std::string typed_;                      // up to the caret, when it was last asked about
  std::optional<msg::Completions> offer_;  // for that
  std::string completed_;                  // what the last Tab made of it, while there are other words to try
  size_t next_word_ = 0;
  size_t tabs_ = 0;  // not yet served
};

}  // namespace wold::ui
