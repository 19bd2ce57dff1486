#include "client/ui/password_screen.hpp"

#include "client/ui/widgets.hpp"

namespace wold::ui {

void PasswordScreen::open() {
  old_ = new_ = repeated_ = problem_ = "";
  wants_focus_ = true;
  changed_ = false;
}

bool PasswordScreen::hear(const Client::Answer& answer) {
  if (!asked_ || asked_->first != answer.request) return false;
  open();
  problem_ = answer.refusal;
  changed_ = answer.refusal.empty();
  if (changed_) accepted_ = std::move(asked_->second);
  asked_.reset();
  return true;
}

bool PasswordScreen::draw() {
  const Sheet sheet("Change password", 26);
  if (changed_) {
    wrapped_text("Your password is changed. Every other computer has to log in again.");
    return wide_button("Done", Tone::kPrimary);
  }
  bool entered = false;
  for (const auto& [label, text] : {std::pair("Present one", &old_), {"New one", &new_}, {"Once more", &repeated_}}) {
    row_label(label, 6.5F);
    entered |=
        text_field(label, *text, {.secret = true, .takes_focus = text->empty() && std::exchange(wants_focus_, false)});
  }
  if (!problem_.empty()) wrapped_text(problem_, kRedPen);
  const Answer answer = back_or(asked_ ? "Changing…" : "Change it", entered);
  if (answer == Answer::kOn && !asked_) submit();
  return answer == Answer::kBack;
}

void PasswordScreen::submit() {
  if (old_.empty() || new_.empty() || repeated_.empty()) {
    wants_focus_ = true;
  } else if (new_ != repeated_) {
    problem_ = "The two new passwords differ. Type them again.";
    new_ = repeated_ = "";
    wants_focus_ = true;
  } else {
    asked_ = {client_.change_password(old_, new_), new_};
  }
}

}  // namespace wold::ui
