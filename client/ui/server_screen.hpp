#pragma once

#include <span>

#include "client/prefs/server_list.hpp"

namespace wold::ui {

// A saved server, and what it has said of itself.
struct ServerCard {
  SavedServer server;
  std::string message;  // its greeting, or why there is none
  std::string figures;  // players and ping; empty unless it answered
  bool failed = false;
};

struct ServerChoice {
  enum class Kind { kNone, kBack, kAdd, kRefresh, kJoin, kForget };
  Kind kind = Kind::kNone;
  size_t card = 0;
};

ServerChoice draw_server_screen(std::span<const ServerCard> cards, const std::string& problem);

}  // namespace wold::ui
