#include "client/ui/colours_panel.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include "client/ui/slot.hpp"
#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"

namespace wold::ui {
namespace {

void draw_doll(ImVec2 feet, float height, Colours colours) {
  constexpr ImU32 kSkin = IM_COL32(226, 176, 134, 255);
  constexpr ImU32 kLeather = IM_COL32(96, 62, 38, 255);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const ImU32 tunic = colour_of(colours.tunic_dye());
  const ImU32 trim = colour_of(colours.trim_dye());
  const auto at = [&](float x, float y) { return ImVec2(feet.x + height * x, feet.y - height * y); };
  for (const float side : {-1.0F, 1.0F}) {
    canvas.AddLine(at(side * 0.06F, 0.4F), at(side * 0.07F, 0.1F), IM_COL32(92, 86, 76, 255), height * 0.09F);
    canvas.AddRectFilled(at(side * 0.07F - 0.055F, 0.16F), at(side * 0.07F + 0.055F, 0), kLeather, height * 0.025F);
    canvas.AddCircleFilled(at(side * 0.225F, 0.43F), height * 0.038F, kSkin);
    canvas.AddCircleFilled(at(side * 0.13F, 0.715F), height * 0.045F, mixed(tunic, kPen, 0.15F));
    canvas.AddLine(at(side * 0.135F, 0.715F), at(side * 0.205F, 0.5F), mixed(tunic, kPen, 0.15F), height * 0.08F);
    canvas.AddLine(at(side * 0.202F, 0.51F), at(side * 0.217F, 0.46F), trim, height * 0.088F);
  }
  canvas.AddQuadFilled(at(-0.125F, 0.76F), at(0.125F, 0.76F), at(0.15F, 0.38F), at(-0.15F, 0.38F), tunic);
  canvas.AddQuadFilled(at(-0.15F, 0.39F), at(0.15F, 0.39F), at(0.155F, 0.33F), at(-0.155F, 0.33F), trim);
  canvas.AddTriangleFilled(at(-0.085F, 0.76F), at(0.085F, 0.76F), at(0, 0.64F), trim);
  canvas.AddRectFilled(at(-0.142F, 0.53F), at(0.142F, 0.495F), kLeather);
  canvas.AddRectFilled(at(-0.022F, 0.535F), at(0.022F, 0.49F), kAccent);
  canvas.AddCircleFilled(at(0, 0.885F), height * 0.105F, kLeather);
  canvas.AddCircleFilled(at(0, 0.85F), height * 0.09F, kSkin);
  for (const float side : {-1.0F, 1.0F}) canvas.AddCircleFilled(at(side * 0.034F, 0.86F), height * 0.01F, kPen);
}

void choose_dye(const std::string& part, uint8_t& chosen) {
  constexpr size_t kColumns = 8;
  const Scope scope(part);
  heading(part);
  const float size = std::max(std::floor(std::min(share_of_line(kColumns), em(2.8F))), 4.0F);
  for (size_t i = 0; i < kDyes.size(); ++i) {
    const Scope dye(i);
    if (i % kColumns != 0) ImGui::SameLine();
    if (ImGui::InvisibleButton("dye", {size, size})) chosen = static_cast<uint8_t>(i);
    transcribe_item("button", fmt::format("{} {}", part, kDyes[i].name));
    tooltip(label_of(kDyes[i].name));
    const ImVec2 centre(ImGui::GetItemRectMin().x + size / 2, ImGui::GetItemRectMin().y + size / 2);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddCircleFilled(centre, size * 0.38F + 1, faded(kPen, 0.6F));
    canvas.AddCircleFilled(centre, size * 0.38F, colour_of(kDyes[i]));
    if (i == chosen || ImGui::IsItemHovered())
      canvas.AddCircle(centre, size * 0.48F, i == chosen ? kPen : kBrass, 0, em(0.13F));
  }
}

}  // namespace

void draw_colours_panel(Client& client) {
  const Colours before = client.profile().colours;
  const ImVec2 low = ImGui::GetCursorScreenPos();
  const float width = std::floor(room() * 0.36F);
  const float height = std::min(ImGui::GetContentRegionAvail().y - em(4), width * 1.6F);
  draw_doll({low.x + width / 2, low.y + em(3) + height}, height, before);
  draw_text(*ImGui::GetWindowDrawList(), {low.x + width / 2, low.y + em(1.2F)}, {0.5F, 0.5F},
            shortened(client.name(), width, Face::kHeading), kPen, Face::kHeading);
  ImGui::Dummy({width, 1});
  ImGui::SameLine();

  const Pane pane("dyes");
  Colours colours = before;
  choose_dye("Tunic", colours.tunic);
  choose_dye("Trim", colours.trim);
  wrapped_text("Others see these on you, beside your name and in the chat.", kFaintPen);
  if (colours != before) client.say(fmt::format("/colours {} {}", colours.tunic_dye().name, colours.trim_dye().name));
}

void draw_badge(ImDrawList& canvas, ImVec2 centre, float radius, Colours colours, float opacity) {
  const auto shield = [&](float size, ImU32 colour) {
    std::array<ImVec2, 5> corners{{{-0.8F, -0.9F}, {0.8F, -0.9F}, {0.8F, 0.35F}, {0, 1}, {-0.8F, 0.35F}}};
    for (ImVec2& corner : corners) corner = {centre.x + size * corner.x, centre.y + size * corner.y};
    canvas.AddConvexPolyFilled(corners.data(), corners.size(), faded(colour, opacity));
  };
  shield(radius + 1, kPen);
  shield(radius, colour_of(colours.trim_dye()));
  shield(radius * 0.64F, colour_of(colours.tunic_dye()));
}

}  // namespace wold::ui
