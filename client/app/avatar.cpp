#include "client/app/avatar.hpp"

#include <fmt/core.h>

#include "client/ui/key_label.hpp"
#include "shared/content/item_text.hpp"
#include "shared/physics/reach.hpp"

namespace wold {
namespace {

constexpr double kDegreesPerCount = 0.12;
constexpr double kRepeatSeconds = 0.25;
// For this long after a blow, a click that misses swings at the air and does not dig.
constexpr double kFightingSeconds = 1.5;

constexpr std::array<std::pair<Action, Controls::Key>, 7> kMovements{{
    {Action::kForward, Controls::kForward},
    {Action::kBack, Controls::kBack},
    {Action::kLeft, Controls::kLeft},
    {Action::kRight, Controls::kRight},
    {Action::kJump, Controls::kJump},
    {Action::kSink, Controls::kSink},
    {Action::kRun, Controls::kRun},
}};

}  // namespace

void Avatar::turn(glm::dvec2 counts) {
  const glm::dvec2 degrees = counts * kDegreesPerCount * preferences_.mouse_speed;
  glm::dvec2& look = stance_.look_degrees;
  look.x = std::fmod(look.x + degrees.x, 360);
  look.y = std::clamp(look.y + (preferences_.invert_mouse ? degrees.y : -degrees.y), -90.0, 90.0);
}

void Avatar::scroll(double notches) {
  // A touchpad scrolls in fractions.
  double whole = 0;
  scrolled_ = std::modf(scrolled_ + notches, &whole);
  if (whole != 0) choose_slot(static_cast<int>(client_.held_slot) - static_cast<int>(whole));
}

void Avatar::act(Action action) {
  for (const auto& [movement, control] : kMovements) tapped_ |= movement == action ? uint32_t{control} : 0;
  if (action >= Action::kFirstSlot && action <= Action::kLastSlot)
    choose_slot(static_cast<int>(action) - static_cast<int>(Action::kFirstSlot));
  if (action == Action::kDig || action == Action::kUse) use(action);
  if (action == Action::kThirdPerson) stance_.third_person = !stance_.third_person;
  if (action == Action::kFly) toggle_flight();
}

void Avatar::hold(std::vector<Action> actions) {
  for (const Action action : actions) {
    if (std::ranges::count(held_, action) == 0) act(action);
  }
  held_ = std::move(actions);
}

void Avatar::toggle_flight() {
  if (!client_.rules().may_fly()) return notices_.notify("Only admins fly, and players in creative mode.");
  stance_.flying = !stance_.flying;
  notices_.notify(stance_.flying
                      ? fmt::format("Flying: {} rises, {} sinks", ui::key_label(preferences_.keys, Action::kJump),
                                    ui::key_label(preferences_.keys, Action::kSink))
                      : "Walking");
}

void Avatar::update(double seconds, const Window* window, const Smoothing& smoothing) {
  const auto held = [&](Action action) {
    return std::ranges::count(held_, action) > 0 ||
           (window != nullptr && window->key_held(preferences_.keys.key_of(action)));
  };
  Controls controls{tapped_ | (stance_.flying ? uint32_t{Controls::kFly} : 0), look()};
  for (const auto& [movement, control] : kMovements) controls.keys |= held(movement) ? uint32_t{control} : 0;
  if (client_.update(seconds, controls) > 0) tapped_ = 0;

  const glm::dvec3 feet =
      footing_.follow(client_.land(), smoothing, client_.smooth_feet(), client_.prediction().body().on_ground, seconds);
  eye_ = place_eye(client_.land(), smoothing, client_.smooth_feet(), feet.y);
  if (third_person()) chase_.follow(client_.land(), smoothing, eye_, look(), seconds);
  targeting_.update(client_, crowd_, aim_origin(), look().direction(), seconds);
  if (strike_wanted_ && client_.readiness() == 1) {
    strike_wanted_ = false;
    if (client_.may_strike()) client_.strike(targeting_.within_reach());
  }

  // A button repeats only if its press was the avatar's, and not the click that closed a menu.
  if (!repeating_ || !held(*repeating_)) {
    repeating_.reset();
  } else if (seconds_since(used_at_) > kRepeatSeconds) {
    use(*repeating_);
  }
  const std::optional<RayHit> dug = repeating_ == Action::kDig ? target() : std::nullopt;
  dug ? client_.hold_dig(dug->block) : client_.cancel_dig();
}

glm::dvec3 Avatar::aim_origin() const {
  // The drawn ground can lie below the top of a block, so the eye may be inside one. Aim from the body's eye then.
  const glm::dvec3 from = third_person() ? chase_.shoulder() : eye_;
  return is_solid(BlockReader(client_.land()).get(block_at(from))) ? Bulk{client_.smooth_feet()}.eye() : from;
}

std::optional<RayHit> Avatar::target() const {
  if (client_.dead() || targeting_.within_reach() != 0 || seconds_since(fought_at_) < kFightingSeconds)
    return std::nullopt;
  const glm::dvec3 from = aim_origin();
  const auto hit = cast_ray(client_.land(), from, from + look().direction() * kReachBlocks, is_tangible);
  // Land that has not arrived stops a ray too.
  return hit && client_.land().find_chunk(chunk_of(hit->block)) != nullptr ? hit : std::nullopt;
}

void Avatar::choose_slot(int slot) {
  constexpr int kSlots = kHotbarSlots;
  client_.held_slot = (slot % kSlots + kSlots) % kSlots;
  const Stack stack = client_.inventory().slots[client_.held_slot];
  if (stack.count > 0) notices_.notify(display_name(stack.item), ui::kInk, 2);
}

void Avatar::use(Action action) {
  repeating_ = action;
  used_at_ = SteadyClock::now();
  if (action == Action::kUse) return use_held_item();
  // Here as well as in update(), so that a click within one frame digs in creative mode.
  if (const std::optional<RayHit> hit = target()) return client_.hold_dig(hit->block);
  if (targeting_.within_reach() != 0) fought_at_ = used_at_;
  if (client_.may_strike()) {
    client_.strike(targeting_.within_reach());
  } else {
    strike_wanted_ = client_.readiness() > 0.4;
  }
}

void Avatar::use_held_item() {
  const Stack stack = client_.inventory().slots[client_.held_slot];
  if (stack.item.gear() != nullptr) {
    repeating_.reset();
    if (stack.item.gear()->use == GearUse::kPotion) client_.drink(client_.held_slot);
    return;
  }
  fought_at_ = {};
  const std::optional<RayHit> hit = target();
  if (!hit) return;
  const BlockPos at = hit->block + hit->normal;
  if (stack.count == 0) {
    notices_.notify("This slot is empty. Choose another, or fill it from your pack.");
  } else if (is_solid(stack.item.block()) && overlaps_body(client_.prediction().body().feet, at)) {
    notices_.notify("You are standing there.", ui::kInk, 1.5);
  } else {
    const uint32_t request = client_.place(at, client_.held_slot);
    if (on_place) on_place(request, stack.item.block());
  }
}

}  // namespace wold
