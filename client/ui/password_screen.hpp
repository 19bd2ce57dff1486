#pragma once

#include "client/core/client.hpp"

namespace wold::ui {

// Changes the password of the account that is logged in.
class PasswordScreen {
 public:
  explicit PasswordScreen(Client& client) : client_(client) {}

  void open();
  // True if it answers this screen's request.
  bool hear(const Client::Answer& answer);
  // True when the player is done.
  bool draw();
  // Once, after the server has taken it.
  std::optional<std::string> take_new_password() { return std::exchange(accepted_, std::nullopt); }

 private:
  void submit();

  Client& client_;
  std::string old_;
  std::string new_;
  std::string repeated_;
  std::string problem_;
  bool wants_focus_ = true;
  bool changed_ = false;
  std::optional<std::pair<uint32_t, std::string>> asked_;  // the request, and the password that it sets
  std::optional<std::string> accepted_;
};

}  // namespace wold::ui
