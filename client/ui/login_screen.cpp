#include "client/ui/login_screen.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include "client/ui/interface.hpp"

namespace wold::ui {

LoginScreen::Choice LoginScreen::draw(bool joining) {
  Choice choice = Choice::kNone;
  begin_panel("login", em(problem_.size() > 160 ? 32 : 23));
  ImGui::PushFont(title_font());
  ImGui::SetCursorPosX((ImGui::GetWindowWidth() - ImGui::CalcTextSize("Wold").x) / 2);
  ImGui::TextColored(ImColor(kAccent), "Wold");
  ImGui::PopFont();

  const auto field = [&](const char* label, const char* hint, std::string& text, bool last) {
    wrapped_text(label, kFaintInk);
    if (wants_focus_ && !joining && (text.empty() || last)) {
      ImGui::SetKeyboardFocusHere();
      wants_focus_ = false;
    }
    ImGui::SetNextItemWidth(-FLT_MIN);
    ImGui::PushID(label);
    const int flags = ImGuiInputTextFlags_EnterReturnsTrue | (last ? ImGuiInputTextFlags_Password : 0);
    if (ImGui::InputTextWithHint("", hint, &text, flags)) choice = Choice::kJoin;
    ImGui::PopID();
  };
  ImGui::BeginDisabled(joining);
  field("Server", "host:port", form.address, false);
  field("Name", "Letters, digits, _ and -", form.name, false);
  field("Password", "", form.password, true);
  ImGui::EndDisabled();

  ImGui::Spacing();
  if (wide_button(joining ? "Cancel" : "Join", !joining)) choice = joining ? Choice::kCancel : Choice::kJoin;
  if (joining) {
    wrapped_text("Joining…", kFaintInk);
  } else if (problem_.empty()) {
    wrapped_text("New here? Pick any name and password, and they become yours.", kFaintInk);
  } else {
    wrapped_text(problem_, kWarning);
  }
  ImGui::End();

  // Enter in a form with an empty field moves on to that field.
  if (choice == Choice::kJoin && (form.address.empty() || form.name.empty() || form.password.empty())) {
    wants_focus_ = true;
    return Choice::kNone;
  }
  return choice;
}

void LoginScreen::report(std::string problem) {
  problem_ = std::move(problem);
  wants_focus_ = true;
}

}  // namespace wold::ui
