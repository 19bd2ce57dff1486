#include "client/ui/login_screen.hpp"

#include <array>
#include <utility>

namespace wold::ui {

Answer draw_login_screen(LoginForm& form) {
  const Sheet sheet("Join a world", form.problem.size() > 160 ? 36 : 29);
  size_t is_new = form.is_new ? 0 : 1;
  form.wants_focus |= choice(std::array<std::string, 2>{"I am new here", "I have an account"}, is_new);
  form.is_new = is_new == 0;

  bool entered = false;
  bool complete = true;
  const auto field = [&](const char* label, std::string& text, Field how, bool last = false) {
    row_label(label, 5.5F);
    how.takes_focus = (text.empty() || last) && std::exchange(form.wants_focus, false);
    entered |= text_field(label, text, how);
    complete &= !text.empty();
  };
  field("Server", form.address, {"An address, or an invitation"});
  field("Name", form.name, {"Letters, digits, _ and -", 24});
  field("Password", form.password, {.secret = true}, !form.is_new);
  if (form.is_new) field("Once more", form.repeated, {.secret = true}, true);
  toggle("Stay logged in on this computer", form.stays);
  if (!form.problem.empty()) {
    wrapped_text(form.problem, kRedPen);
  } else if (form.is_new) {
    wrapped_text("Each world has its own accounts. Use a password that you use nowhere else.", kFaintPen);
  }

  const Answer answer = back_or(form.is_new ? "Register and join" : "Log in", entered);
  if (answer != Answer::kOn) return answer;
  if (complete && form.is_new && form.password != form.repeated) {
    form.problem = "The two passwords differ. Type them again.";
    form.password = form.repeated = "";
    complete = false;
  }
  // Enter in a form with an empty field moves on to that field.
  form.wants_focus = !complete;
  return complete ? Answer::kOn : Answer::kNone;
}

}  // namespace wold::ui
