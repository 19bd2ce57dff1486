#include "client/ui/pause_menu.hpp"

#include "client/ui/interface.hpp"

namespace wold::ui {

PauseChoice draw_pause_menu(bool may_fly) {
  PauseChoice choice = PauseChoice::kNone;
  begin_panel("pause", em(24));
  if (wide_button("Back to the game", true)) choice = PauseChoice::kResume;
  ImGui::Spacing();
  const auto key = [](const char* keys, const char* effect) {
    wrapped_text(keys, kAccent);
    ImGui::SameLine(em(10));
    wrapped_text(effect);
  };
  key("W A S D", "Walk; Shift runs");
  key("Space, Ctrl", "Jump or swim up, dive");
  key("Left click", "Dig");
  key("Right click", "Place");
  key("1 to 9, wheel", "Choose a block");
  key("E", "Inventory");
  key("T, /", "Chat, command");
  if (may_fly) key("F", "Fly");
  key("F1", "Hide the interface");
  ImGui::Spacing();
  if (wide_button("Leave this world")) choice = PauseChoice::kLeave;
  if (wide_button("Quit")) choice = PauseChoice::kQuit;
  ImGui::End();
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().WantCaptureMouse) choice = PauseChoice::kResume;
  return choice;
}

}  // namespace wold::ui
