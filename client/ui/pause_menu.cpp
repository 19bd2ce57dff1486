#include "client/ui/pause_menu.hpp"

#include "client/ui/interface.hpp"

namespace wold::ui {

namespace {

void draw_picture_settings(RenderSettings& settings) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float width = (ImGui::GetContentRegionAvail().x + gap) / kQualityNames.size() - gap;
  for (size_t i = 0; i < kQualityNames.size(); ++i) {
    const auto quality = static_cast<Quality>(i);
    if (i > 0) ImGui::SameLine();
    ImGui::PushStyleColor(ImGuiCol_Text, quality == settings.quality ? kAccent : kFaintInk);
    if (ImGui::Button(std::array{"Low quality", "Medium", "High"}.at(i), {width, 0})) settings.quality = quality;
    ImGui::PopStyleColor();
  }
  ImGui::SetNextItemWidth(-FLT_MIN);
  ImGui::SliderFloat("##brightness", &settings.brightness, RenderSettings::kDimmest, RenderSettings::kBrightest,
                     "Brightness %.1f", ImGuiSliderFlags_AlwaysClamp);
}

}  // namespace

PauseChoice draw_pause_menu(RenderSettings& settings, bool may_fly) {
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
  key("Space, Ctrl", "Jump; swim or fly up, down");
  key("Left click", "Dig, strike");
  key("Right click", "Place, drink");
  key("1 to 9, wheel", "Choose what to hold");
  key("E", "Inventory");
  key("T, /", "Chat, command");
  if (may_fly) key("F", "Fly");
  key("F5", "First or third person");
  key("F1, F2, F3", "Interface, quality, figures");
  ImGui::Spacing();
  draw_picture_settings(settings);
  ImGui::Spacing();
  if (ImGui::Button("Leave this world", {ImGui::GetContentRegionAvail().x / 2, 0})) choice = PauseChoice::kLeave;
  ImGui::SameLine();
  if (wide_button("Quit")) choice = PauseChoice::kQuit;
  ImGui::End();
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().WantCaptureMouse) choice = PauseChoice::kResume;
  return choice;
}

}  // namespace wold::ui
