#include "client/ui/pause_menu.hpp"

#include "client/ui/key_label.hpp"
#include "client/ui/widgets.hpp"

namespace wold::ui {
namespace {

void list_keys(const Bindings& keys) {
  using enum Action;
  const float half = share_of_line(2);
  const float left = ImGui::GetCursorPosX();
  int shown = 0;
  for (const Action action : {kDig, kPack, kUse, kLand, kRun, kPeople, kChat, kMap}) {
    if (shown++ % 2 == 1) ImGui::SameLine(left + half + em(0.5F));
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImGui::Dummy({half, em(1.1F)});
    const std::string key = key_label(keys, action);
    const float cap = std::max(measure(key, Face::kBold).x + em(0.7F), em(1.4F));
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled({at.x, at.y - em(0.1F)}, {at.x + cap, at.y + em(1.2F)}, faded(kBrass, 0.3F), em(0.3F));
    draw_text(canvas, {at.x + cap / 2, at.y + em(0.55F)}, {0.5F, 0.5F}, key, kPen, Face::kBold);
    draw_text(canvas, {at.x + cap + em(0.4F), at.y + em(0.55F)}, {0, 0.5F},
              shortened(std::string(kind_of(action).label), half - cap - em(0.4F)), kFaintPen);
  }
}

}  // namespace

PauseChoice draw_pause_menu(const Bindings& keys, bool own_world) {
  PauseChoice choice = clicked_outside() ? PauseChoice::kResume : PauseChoice::kNone;
  const Sheet sheet("Menu", 26);
  const auto offer = [&](const char* label, PauseChoice offered, int share, Tone tone = Tone::kPlain) {
    if (button(label, tone, share_of_line(share))) choice = offered;
    if (share > 1) ImGui::SameLine();
  };
  offer("Back to the game", PauseChoice::kResume, 1, Tone::kPrimary);
  offer("Settings", PauseChoice::kSettings, 1);
  if (own_world) {
    offer("Invite friends", PauseChoice::kInvite, 1);
  } else {
    offer("Change password", PauseChoice::kPassword, 2);
    offer("Log out", PauseChoice::kLogOut, 1);
  }
  offer("Leave this world", PauseChoice::kLeave, 2);
  offer("Quit", PauseChoice::kQuit, 1);
  ImGui::Spacing();
  heading("Keys");
  list_keys(keys);
  return choice;
}

}  // namespace wold::ui
