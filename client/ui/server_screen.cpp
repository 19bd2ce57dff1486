#include "client/ui/server_screen.hpp"

#include <fmt/core.h>

#include <cmath>

#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"

namespace wold::ui {
namespace {

using Kind = ServerChoice::Kind;

Kind draw_card(const ServerCard& card) {
  const ImVec2 low = ImGui::GetCursorScreenPos();
  const ImVec2 high(low.x + room(), low.y + std::round(em(5.2F)));
  const float buttons = button_width("Forget") + em(0.6F);
  const float left = low.x + em(1.8F);
  const float width = high.x - left - buttons - em(1.2F);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(low, high, IM_COL32(253, 247, 230, 190), em(0.45F));
  canvas.AddRect(low, high, faded(kBrass, 0.6F), em(0.45F));
  draw_diamond(canvas, {low.x + em(0.95F), low.y + em(1.2F)}, em(0.36F),
               card.failed ? kRedPen : (card.figures.empty() ? kBrass : kMoss));

  const SavedServer& server = card.server;
  const std::string who = server.token.empty() ? server.name : "Logged in as " + server.name;
  const std::string facts = card.figures + (card.figures.empty() || who.empty() ? "" : "  ·  ") + who;
  draw_text(canvas, {left, low.y + em(0.6F)}, {0, 0}, shortened(server.address.text(), width, Face::kHeading), kPen,
            Face::kHeading);
  draw_text(canvas, {left, low.y + em(2.15F)}, {0, 0}, shortened(card.message, width), card.failed ? kRedPen : kPen);
  draw_text(canvas, {left, low.y + em(3.55F)}, {0, 0}, shortened(facts, width), kFaintPen);
  ImGui::Dummy({left + width - low.x, high.y - low.y});
  transcribe_item("text", fmt::format("{}: {} {}", server.address.text(), card.message, facts));
  if (measure(card.message).x > width) tooltip(server.address.text(), card.message);
  const ImVec2 below = ImGui::GetCursorScreenPos();

  Kind kind = Kind::kNone;
  ImGui::SetCursorScreenPos({high.x - buttons - em(0.6F), low.y + em(0.6F)});
  if (button("Join", Tone::kPrimary, buttons)) kind = Kind::kJoin;
  ImGui::SetCursorScreenPos({high.x - buttons - em(0.6F), high.y - em(0.6F) - ImGui::GetFrameHeight()});
  if (button("Forget", Tone::kPlain, buttons)) kind = Kind::kForget;
  ImGui::SetCursorScreenPos(below);
  return kind;
}

}  // namespace

ServerChoice draw_server_screen(std::span<const ServerCard> cards, const std::string& problem) {
  ServerChoice choice;
  const Sheet sheet("Saved worlds", 38, 25);
  {
    const Pane pane("servers", {0, -ImGui::GetFrameHeightWithSpacing()});
    if (!problem.empty()) wrapped_text(problem, kRedPen);
    if (cards.empty()) wrapped_text("The worlds that you join are kept here. Add one by its address.", kFaintPen);
    for (size_t i = 0; i < cards.size(); ++i) {
      const Scope scope(i);
      if (const Kind kind = draw_card(cards[i]); kind != Kind::kNone) choice = {kind, i};
    }
  }
  if (button("Back", Tone::kPlain, share_of_line(3))) choice.kind = Kind::kBack;
  ImGui::SameLine();
  if (button("Refresh", Tone::kPlain, share_of_line(2))) choice.kind = Kind::kRefresh;
  ImGui::SameLine();
  if (wide_button("Add a world")) choice.kind = Kind::kAdd;
  return choice;
}

}  // namespace wold::ui
