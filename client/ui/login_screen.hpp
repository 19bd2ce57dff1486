#pragma once

#include <string>

namespace wold::ui {

struct LoginForm {
  std::string address;
  std::string name;
  std::string password;
};

class LoginScreen {
 public:
  enum class Choice { kNone, kJoin, kCancel };

  Choice draw(bool joining);
  // Shows why the last try failed, and puts the cursor back in the form.
  void report(std::string problem);

  LoginForm form;

 private:
  std::string problem_;
  bool wants_focus_ = true;
};

}  // namespace wold::ui
