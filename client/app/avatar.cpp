#include "client/app/avatar.hpp"

#include <GLFW/glfw3.h>

#include "shared/physics/reach.hpp"

namespace wold {
namespace {

using Kind = InputEvent::Kind;

constexpr double kDegreesPerCount = 0.12;
constexpr double kRepeatSeconds = 0.25;
// For this long after a blow, a click that misses swings at the air and does not dig.
constexpr double kFightingSeconds = 1.5;

constexpr std::array<std::pair<int, Controls::Key>, 7> kMovementKeys{{
    {GLFW_KEY_W, Controls::kForward},
    {GLFW_KEY_S, Controls::kBack},
    {GLFW_KEY_A, Controls::kLeft},
    {GLFW_KEY_D, Controls::kRight},
    {GLFW_KEY_SPACE, Controls::kJump},
    {GLFW_KEY_LEFT_CONTROL, Controls::kSink},
    {GLFW_KEY_LEFT_SHIFT, Controls::kRun},
}};

}  // namespace

Avatar::Avatar(Client& client, const Crowd& crowd, ui::Hud& hud, const Options& options)
    : client_(client),
      crowd_(crowd),
      hud_(hud),
      look_(options.look_degrees),
      flying_(options.fly),
      prefers_third_person_(options.third_person) {}

void Avatar::handle(const InputEvent& event) {
  if (event.kind == Kind::kTurn) {
    look_.x = std::fmod(look_.x + event.amount.x * kDegreesPerCount, 360);
    look_.y = std::clamp(look_.y - event.amount.y * kDegreesPerCount, -90.0, 90.0);
  } else if (event.kind == Kind::kButton) {
    use(event.code);
  } else if (event.kind == Kind::kScroll) {
    // A touchpad scrolls in fractions.
    double notches = 0;
    scrolled_ = std::modf(scrolled_ + event.amount.y, &notches);
    if (notches != 0) choose_slot(static_cast<int>(client_.held_slot) - static_cast<int>(notches));
  } else if (event.kind == Kind::kKey) {
    for (const auto& [key, control] : kMovementKeys) tapped_ |= key == event.code ? uint32_t{control} : 0;
    if (event.code >= GLFW_KEY_1 && event.code <= GLFW_KEY_9) choose_slot(event.code - GLFW_KEY_1);
    if (event.code == GLFW_KEY_F5) prefers_third_person_ = !prefers_third_person_;
    if (event.code == GLFW_KEY_F) {
      flying_ = !flying_ && client_.rules().admin;
      hud_.notify(flying_ ? "Flying: Space rises, Ctrl sinks"
                          : (client_.rules().admin ? "Walking" : "Only admins fly."));
    }
  }
}

void Avatar::update(double seconds, const Window* window, const Smoothing& smoothing) {
  Controls controls{tapped_ | (flying_ ? uint32_t{Controls::kFly} : 0), look()};
  for (const auto& [key, control] : kMovementKeys) {
    if (window != nullptr && window->key_held(key)) controls.keys |= control;
  }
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
  if (window == nullptr || !repeating_ || !window->button_held(*repeating_)) {
    repeating_.reset();
  } else if (seconds_since(used_at_) > kRepeatSeconds) {
    use(*repeating_);
  }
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
  return cast_ray(client_.land(), from, from + look().direction() * kReachBlocks, is_tangible);
}

void Avatar::choose_slot(int slot) {
  constexpr int kSlots = kHotbarSlots;
  client_.held_slot = (slot % kSlots + kSlots) % kSlots;
  const Stack stack = client_.inventory().slots[client_.held_slot];
  if (stack.count > 0) hud_.notify(ui::describe(stack.item), ui::kInk, 2);
}

void Avatar::use(int button) {
  repeating_ = button;
  used_at_ = SteadyClock::now();
  if (button == GLFW_MOUSE_BUTTON_RIGHT) use_held_item();
  if (button != GLFW_MOUSE_BUTTON_LEFT) return;
  if (const std::optional<RayHit> hit = target()) {
    client_.dig(hit->block);
    return;
  }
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
    hud_.notify("This slot is empty. Choose a block with 1 to 9.");
  } else if (is_solid(stack.item.block()) && overlaps_body(client_.prediction().body().feet, at)) {
    hud_.notify("You are standing there.", ui::kInk, 1.5);
  } else {
    client_.place(at, client_.held_slot);
  }
}

}  // namespace wold
