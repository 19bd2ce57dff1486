#include "client/ui/guide.hpp"

#include <fmt/core.h>

#include "client/ui/compass.hpp"
#include "client/ui/hud.hpp"
#include "client/ui/key_label.hpp"
#include "client/ui/transcript.hpp"

namespace wold::ui {
namespace {

constexpr double kWalkedBlocks = 4;
// Somebody who plays alone could never use the last hint.
constexpr double kLastHintSeconds = 180;

}  // namespace

void Guide::hear(const Client::Answer& answer) {
  const auto expected = expected_.extract(answer.request);
  if (expected.empty() || !answer.refusal.empty()) return;
  use(expected.mapped());
}

void Guide::watch() {
  const glm::dvec3 feet = client_.prediction().body().feet;
  if (!start_) start_ = feet;
  if (std::hypot(feet.x - start_->x, feet.z - start_->z) > kWalkedBlocks) use(Hint::kWalk);
  if (client_.claims().count_owned_by(client_.name()) > 0) use(Hint::kClaim);
  if (client_.profile().home) use(Hint::kHome);
  if (preferences_.hints_used.count() + 1 != kHintNames.size()) last_hint_since_ = SteadyClock::now();
  if (seconds_since(last_hint_since_) > kLastHintSeconds) use(Hint::kFriend);
}

std::pair<std::string, std::string> Guide::words_for(Hint hint) const {
  const auto key = [&](Action action) { return key_label(preferences_.keys, action); };
  const BlockPos feet = block_at(client_.prediction().body().feet);
  // A house is best begun where it can be claimed.
  const bool builds = hint >= Hint::kBuild && hint <= Hint::kClaim;
  if ((builds && client_.rules().spawn_area().touches(chunk_of(feet))) ||
      ((builds || hint == Hint::kDig) && client_.refusal_to_edit(feet))) {
    return {
        "Find a place of your own",
        fmt::format("This land is {}. Walk on a little way; {} shows what is free.",
                    client_.claims().at(feet) != nullptr ? "claimed" : "too near the spawn point", key(Action::kLand))};
  }
  switch (hint) {
    case Hint::kWalk:
      return {"Look about",
              fmt::format("The mouse looks, and {} {} {} {} walk. {} jumps, {} runs, and Esc is the menu.",
                          key(Action::kForward), key(Action::kLeft), key(Action::kBack), key(Action::kRight),
                          key(Action::kJump), key(Action::kRun))};
    case Hint::kDig:
      return {"Dig",
              fmt::format("Aim at the ground or a tree, and keep {} held. What you dig is yours.", key(Action::kDig))};
    case Hint::kCraft:
      if (client_.rules().creative)
        return {"Choose your blocks", fmt::format("{} opens your pack, which has every block.", key(Action::kPack))};
      return {"Make something",
              fmt::format("{} opens your pack and its recipes. Under Tools, a few planks make a pick.",
                          key(Action::kPack))};
    case Hint::kBuild:
      return {"Build a house", fmt::format("Choose brick or planks with {} to {} or the wheel. {} places a block.",
                                           key(Action::kFirstSlot), key(Action::kLastSlot), key(Action::kUse))};
    case Hint::kLight:
      return {"Light it", "Place a lamp from your hotbar. No monster appears in its light."};
    case Hint::kClaim:
      return {"Claim your land",
              fmt::format("Stand in your house, press {} and claim it. Then nobody else can dig there.",
                          key(Action::kLand))};
    case Hint::kHome:
      return {"Make it home", fmt::format("Press {} and set your home. You wake there, and can go back from anywhere.",
                                          key(Action::kLand))};
    case Hint::kFriend:
      break;
  }
  return {"Show a friend the way",
          fmt::format("Press {}{}", key(Action::kPeople),
                      client_.profile().friends.empty()
                          ? " and befriend somebody. To let friends into your own world, host it from the title screen."
                          : ", choose your friend, and show them the way home.")};
}

void Guide::draw() const {
  const auto& used = preferences_.hints_used;
  if (used.all()) return;
  size_t next = 0;
  while (used[next]) ++next;
  const auto [title, body] = words_for(static_cast<Hint>(next));

  const float width = std::min(em(17.5F), screen_size().x - em(kMinimapEms + 1));
  const float wrap = width - em(1.6F);
  const ImVec2 low(std::round(em(0.6F)), std::round(em(compass_left() > width + em(1) ? 0.6F : 6.6F)));
  const float body_top = low.y + em(0.9F) + measure(title, Face::kHeading, wrap).y;
  const float dots = body_top + measure(body, Face::kText, wrap).y + em(0.8F);
  draw_board(backdrop(), low, {low.x + width, dots + em(0.85F)});
  draw_text(backdrop(), {low.x + em(0.8F), low.y + em(0.6F)}, {0, 0}, title, kAccent, Face::kHeading, wrap);
  draw_text(backdrop(), {low.x + em(0.8F), body_top}, {0, 0}, body, kInk, Face::kText, wrap);
  for (size_t i = 0; i < used.size(); ++i) {
    draw_diamond(backdrop(), {low.x + em(1.05F + 0.85F * static_cast<float>(i)), dots}, em(i == next ? 0.3F : 0.22F),
                 i == next ? kInk : faded(kAccent, used[i] ? 1 : 0.25F));
  }
  transcribe("hint", title + ": " + body, low);
}

}  // namespace wold::ui
