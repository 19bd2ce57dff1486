#include "client/ui/title_screen.hpp"

#include <algorithm>
#include <cmath>

#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/program.hpp"

namespace wold::ui {
namespace {

bool signpost(const std::string& label, float width, bool first = false) {
  const bool clicked = ImGui::InvisibleButton(label.c_str(), {std::floor(width), std::round(em(2.6F))});
  transcribe_item("button", label);
  const ImVec2 low = ImGui::GetItemRectMin();
  const ImVec2 high = ImGui::GetItemRectMax();
  const ImVec2 centre((low.x + high.x) / 2, (low.y + high.y) / 2);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const bool hovered = ImGui::IsItemHovered();
  draw_board(canvas, low, high);
  if (hovered) canvas.AddRectFilled(low, high, faded(kAccent, 0.16F), em(0.5F));
  if (hovered || first) {
    const float out = measure(label, Face::kHeading).x / 2 + em(0.9F);
    for (const float x : {centre.x - out, centre.x + out}) draw_diamond(canvas, {x, centre.y}, em(0.26F), kAccent);
  }
  draw_text(canvas, centre, {0.5F, 0.5F}, label, hovered || first ? kAccent : kInk, Face::kHeading);
  return clicked;
}

void draw_notice(const std::string& notice, float top) {
  const float wrap = std::min(em(46), screen_size().x - em(3));
  const ImVec2 size = measure(notice, Face::kText, wrap);
  const ImVec2 centre(screen_size().x / 2, std::min(top + size.y / 2, screen_size().y - size.y / 2 - em(0.8F)));
  ImDrawList& canvas = *ImGui::GetForegroundDrawList();
  draw_board(canvas, {centre.x - size.x / 2 - em(0.9F), centre.y - size.y / 2 - em(0.6F)},
             {centre.x + size.x / 2 + em(0.9F), centre.y + size.y / 2 + em(0.6F)});
  draw_text(canvas, centre, {0.5F, 0.5F}, notice, kWarning, Face::kText, wrap);
  transcribe("text", notice, centre);
}

}  // namespace

TitleChoice draw_title_screen(const std::string& notice) {
  const ImVec2 screen = screen_size();
  const float top = std::max(em(9.6F), screen.y * 0.46F - em(notice.empty() ? 1 : 3));
  draw_shadowed(backdrop(), {screen.x / 2, top - em(6.6F)}, {0.5F, 0.5F}, "Wold", kInk, Face::kTitle);
  draw_shadowed(backdrop(), {screen.x / 2, top - em(2.4F)}, {0.5F, 0.5F}, "Rolling land, built on together", kInk,
                Face::kHeading);
  draw_text(backdrop(), {screen.x - em(0.8F), screen.y - em(0.5F)}, {1, 1}, std::string(version()), faded(kInk, 0.45F));

  const float width = std::min(em(19), screen.x - em(1));
  ImGui::SetNextWindowPos({std::round(screen.x / 2), std::round(top)}, ImGuiCond_Always, {0.5F, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {2, 2});
  ImGui::Begin("title", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_AlwaysAutoResize);
  TitleChoice choice = TitleChoice::kNone;
  // With a notice, Enter may have been meant for the chat of a visit that has just ended.
  const bool entered = notice.empty() && ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Enter));
  if (signpost("Play alone", width, true) || entered) choice = TitleChoice::kAlone;
  if (signpost("Host for friends", width)) choice = TitleChoice::kHost;
  if (signpost("Join a world", width)) choice = TitleChoice::kJoin;
  const float half = (width - ImGui::GetStyle().ItemSpacing.x) / 2;
  if (signpost("Settings", half)) choice = TitleChoice::kSettings;
  ImGui::SameLine();
  if (signpost("Quit", half)) choice = TitleChoice::kQuit;
  if (!notice.empty()) draw_notice(notice, ImGui::GetCursorScreenPos().y + em(1.4F));
  ImGui::End();
  ImGui::PopStyleVar();
  return choice;
}

}  // namespace wold::ui
