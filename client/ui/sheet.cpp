#include "client/ui/sheet.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "client/ui/transcript.hpp"

namespace wold::ui {
namespace {

void draw_paper(ImDrawList& canvas, ImVec2 low, ImVec2 high) {
  const float rounding = em(0.7F);
  // The shadow is rings, since a filled one would be blended under the whole sheet for nothing.
  const float step = std::round(em(0.18F));
  for (int ring = 0; ring < 4; ++ring) {
    const float out = (ring + 0.5F) * step + 0.5F;
    canvas.AddRect({low.x - out, low.y - out}, {high.x + out, high.y + out}, IM_COL32(24, 12, 4, 64 >> ring),
                   rounding + out, 0, step);
  }
  fill_gradient(canvas, low, high, IM_COL32(247, 236, 210, 255), IM_COL32(234, 215, 178, 255), rounding);
  canvas.AddRect(low, high, IM_COL32(88, 58, 36, 255), rounding, 0, std::round(em(0.16F)));
  const float inset = std::round(em(0.42F));
  canvas.AddRect({low.x + inset, low.y + inset}, {high.x - inset, high.y - inset}, faded(kBrass, 0.55F), rounding / 2);
}

}  // namespace

Sheet::Sheet(std::string title, float width_ems, float height_ems, float from_top) : title_(std::move(title)) {
  const ImVec2 screen = screen_size();
  const float width = std::floor(std::min(em(width_ems), screen.x - em(0.8F)));
  const float tallest = std::floor(
      std::min(2 * std::min(from_top, 1 - from_top) * screen.y - em(3), height_ems > 0 ? em(height_ems) : FLT_MAX));
  ImGui::SetNextWindowPos({std::round(screen.x / 2), std::round(screen.y * from_top + em(0.5F))}, ImGuiCond_Always,
                          {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({width, height_ems > 0 ? tallest : 0}, {width, tallest});
  ImGui::Begin(title_.c_str(), nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoResize |
                   ImGuiWindowFlags_NoBackground | (height_ems > 0 ? 0 : ImGuiWindowFlags_AlwaysAutoResize));
  const ImVec2 low = ImGui::GetWindowPos();
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  // ImGui has drawn the scroll bar by now, so the paper goes under the whole window.
  if (!ImGui::GetCurrentWindowRead()->Hidden)
    draw_paper(backdrop(), low, {low.x + ImGui::GetWindowWidth(), low.y + ImGui::GetWindowHeight()});
  canvas.PushClipRect({low.x, low.y + em(1.2F)}, {low.x + width, low.y + ImGui::GetWindowHeight() - em(0.6F)}, true);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + std::round(em(0.6F)));
}

Sheet::~Sheet() {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.PopClipRect();
  canvas.PushClipRectFullScreen();
  const ImVec2 centre(ImGui::GetWindowPos().x + ImGui::GetWindowWidth() / 2, ImGui::GetWindowPos().y);
  const float half = measure(title_, Face::kHeading).x / 2 + em(2.2F);
  draw_board(canvas, {centre.x - half, centre.y - em(1.1F)}, {centre.x + half, centre.y + em(1.1F)});
  for (const float side : {-1.0F, 1.0F})
    draw_diamond(canvas, {centre.x + side * (half - em(1)), centre.y}, em(0.26F), kBrass);
  draw_text(canvas, centre, {0.5F, 0.5F}, title_, kInk, Face::kHeading);
  canvas.PopClipRect();
  transcribe("sheet", title_, centre);
  ImGui::End();
}

// By its hash, since ImGui gives ### in a name a meaning.
Scope::Scope(const std::string& name) : Scope(std::hash<std::string>{}(name)) {}

bool clicked_outside() {
  return ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !ImGui::GetIO().WantCaptureMouse;
}

}  // namespace wold::ui
