#pragma once

#include "client/ui/widgets.hpp"

namespace wold::ui {

struct LoginForm {
  std::string address;  // or an invitation
  std::string name;
  std::string password;
  std::string repeated;
  bool is_new = false;
  bool stays = true;
  std::string problem;
  bool wants_focus = true;  // puts the cursor in the first empty field
};

// kOn only once the form is filled in.
Answer draw_login_screen(LoginForm& form);

}  // namespace wold::ui
