#include "client/ui/land_panel.hpp"

#include <fmt/core.h>

#include <cmath>

#include "client/ui/colours_panel.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

constexpr ImU32 kOwn = IM_COL32(126, 168, 84, 255);
constexpr ImU32 kShared = IM_COL32(110, 164, 196, 255);
constexpr ImU32 kForeign = IM_COL32(204, 112, 88, 255);
constexpr ImU32 kProtected = IM_COL32(176, 160, 136, 255);

}  // namespace

bool LandPanel::draw() {
  bool travels = false;
  in_two_columns([&] { draw_here(), travels = draw_travel(); }, [&] { draw_claims(), draw_trust(); });
  return travels;
}

void LandPanel::draw_here() {
  const msg::Claim* claim = client_.claims().at(feet());
  const bool own = claim != nullptr && claim->owner == client_.name();
  const bool spawn = claim == nullptr && client_.rules().spawn_area().touches(chunk_of(feet()));
  heading(claim != nullptr ? claim->label() : (spawn ? "By the spawn point" : "Free land"));
  draw_plan(std::floor(em(7.6F) / 5) * 5);
  ImGui::SameLine(0, em(0.8F));
  if (own) {
    wrapped_text("You stand on your own land. Only you, and those whom you trust, can dig or build here.");
  } else if (claim != nullptr) {
    wrapped_text(fmt::format("This land is claimed by {}. You {} build here.", claim->owner,
                             claim->may_build ? "may" : "may not"));
  } else if (spawn) {
    wrapped_text("Grey squares cannot be claimed. Walk to a pale one; north is up.");
  } else {
    wrapped_text(
        fmt::format("A claim is the square that you stand in: {0} by {0} blocks, at every height.", kChunkSize));
  }
  if (spawn || (claim != nullptr && !own)) return;

  const std::string label = own ? "Rename" : "Claim";
  const bool entered = text_field("Title", title_,
                                  {own ? "A new name" : "A name, if you like", msg::kMaxTitleCharacters, false, false,
                                   -button_width(label) - ImGui::GetStyle().ItemSpacing.x});
  ImGui::SameLine();
  const bool ready = !own || !trim(title_).empty();
  if ((button(label, ready ? Tone::kPrimary : Tone::kDisabled) || entered) && ready)
    client_.say("/claim " + std::exchange(title_, ""));
}

// Five by five stacks, around the player's.
void LandPanel::draw_plan(float size) const {
  const ImVec2 low = ImGui::GetCursorScreenPos();
  ImGui::Dummy({size, size});
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const float cell = size / 5;
  const BlockPos first = box_of(chunk_of(feet())).low - 2 * BlockPos(kChunkSize, 0, kChunkSize);
  for (int square = 0; square < 25; ++square) {
    const glm::ivec2 place(square % 5, square / 5);
    const BlockPos block = first + kChunkSize * BlockPos(place.x, 0, place.y);
    ImU32 colour = client_.rules().spawn_area().touches(chunk_of(block)) ? kProtected : IM_COL32(253, 247, 230, 255);
    if (const msg::Claim* claim = client_.claims().at(block))
      colour = claim->owner == client_.name() ? kOwn : (claim->may_build ? kShared : kForeign);
    const ImVec2 corner(low.x + cell * place.x, low.y + cell * place.y);
    canvas.AddRectFilled(corner, {corner.x + cell - 2, corner.y + cell - 2}, colour, em(0.15F));
  }
  const glm::vec3 at = glm::vec3(feet() - first) * cell / float{kChunkSize};
  draw_badge(canvas, {low.x + at.x, low.y + at.z}, em(0.36F), client_.profile().colours);
}

bool LandPanel::draw_travel() {
  ImGui::Spacing();
  heading("Home");
  const std::optional<BlockPos>& home = client_.profile().home;
  const std::string wait = wait_to_travel(client_.whereabouts());
  wrapped_text(home ? fmt::format("It is {:.0f} m from here. You wake there after a death.",
                                  glm::distance(glm::dvec3(*home), glm::dvec3(feet())))
                    : "You have none yet, and wake at the spawn point.",
               kFaintPen);
  if (wide_button("Make this my home")) client_.say("/sethome");
  const bool goes_home = button("Go home", home && wait.empty() ? Tone::kPlain : Tone::kDisabled, share_of_line(2));
  ImGui::SameLine();
  const bool goes_to_spawn = wide_button("Go to spawn", wait.empty() ? Tone::kPlain : Tone::kDisabled);
  if (!wait.empty()) wrapped_text(wait, kRedPen);
  if (goes_home || goes_to_spawn) client_.say(goes_home ? "/home" : "/tospawn");
  return goes_home || goes_to_spawn;
}

void LandPanel::draw_claims() {
  std::vector<const msg::Claim*> own;
  for (const auto& [stack, claim] : client_.claims().all()) {
    if (claim.owner == client_.name()) own.push_back(&claim);
  }
  std::ranges::sort(own, {}, [](const msg::Claim* claim) { return std::pair(claim->stack.x, claim->stack.z); });
  heading(fmt::format("Your claims: {} of {}", own.size(), client_.profile().claim_quota));
  if (own.empty()) wrapped_text("None yet.", kFaintPen);
  for (size_t i = 0; i < own.size(); ++i) {
    const Scope scope(i);
    const BlockPos middle = box_of(own[i]->stack).low + kChunkSize / 2;
    const bool asked = giving_up_ == own[i]->stack;
    const float width = button_width("Give up");
    list_row(own[i]->label(),
             own[i] == client_.claims().at(feet()) ? "here" : fmt::format("{}, {}", middle.x, middle.z), width);
    if (button(asked ? "Sure?" : "Give up", asked ? Tone::kDanger : Tone::kPlain, width)) {
      if (asked) client_.say(fmt::format("/unclaim {} {}", middle.x, middle.z));
      giving_up_ = asked ? std::nullopt : std::optional(own[i]->stack);
    } else if (asked && !ImGui::IsItemHovered()) {
      giving_up_.reset();
    }
  }
}

void LandPanel::draw_trust() {
  ImGui::Spacing();
  heading("Who may build there");
  for (const std::string& name : client_.profile().trusted) {
    const Scope scope(name);
    list_row(name, "", button_width("Remove"));
    if (button("Remove")) client_.say("/untrust " + name);
  }
  const bool entered =
      text_field("Trusted", trusted_,
                 {"A player's name", 24, false, false, -button_width("Trust") - ImGui::GetStyle().ItemSpacing.x});
  ImGui::SameLine();
  const bool ready = !trim(trusted_).empty();
  if ((button("Trust", ready ? Tone::kPlain : Tone::kDisabled) || entered) && ready)
    client_.say("/trust " + std::exchange(trusted_, ""));
}

std::string wait_to_travel(const msg::Whereabouts& whereabouts) {
  const int seconds = std::max(whereabouts.cooldown_seconds, whereabouts.combat_seconds);
  if (seconds == 0) return "";
  return fmt::format("{} in {} s.",
                     whereabouts.combat_seconds > 0 ? "After a fight, you can travel" : "You can travel again",
                     seconds);
}

}  // namespace wold::ui
