#include "client/anim/character.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "client/anim/limbs.hpp"

namespace wold {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;
constexpr glm::vec3 kUp(0, 1, 0);
constexpr float kStillSpeed = 0.2F;
// Nothing that walks or is thrown goes faster, in blocks a second.
constexpr float kTeleportSpeed = 60;
// A shorter drop is a stumble, and no jump.
constexpr float kStumbleSeconds = 0.05F;
constexpr float kFlashSeconds = 0.25F;
constexpr float kCorpseSeconds = 2;
constexpr float kVanishSeconds = 0.8F;
// Steeper is a wall or a ledge.
constexpr float kSteepest = 1.5F;

// The share of a gap that is closed in some seconds.
float closing(float seconds, float time_constant) {
  return 1 - std::exp(-seconds / time_constant);
}

float angle_between(float from, float to) {
  return std::remainder(to - from, 2 * kPi);
}

glm::vec2 direction_of(float yaw) {
  return {std::sin(yaw), -std::cos(yaw)};
}

}  // namespace

Character::Character(const Rig& rig, const Actor& actor, glm::dvec3 drawn_feet)
    : rig_(&rig),
      playback_(rig),
      feet_(drawn_feet),
      heading_(glm::radians(static_cast<float>(actor.yaw_degrees))),
      gesture_count_(actor.gesture_count) {
  // A pack that comes into view together must not breathe in step, and a corpse does not die again.
  const float lived = static_cast<float>(actor.id * 37 % 101) / 10;
  playback_.advance(actor.dead ? Motion::kDeath : Motion::kIdle, 0, actor.dead ? 60 : lived);
  advance(actor, drawn_feet, 0);
}

void Character::advance(const Actor& actor, glm::dvec3 drawn_feet, double elapsed) {
  const auto seconds = static_cast<float>(elapsed);
  glm::vec2 moved(drawn_feet.x - feet_.x, drawn_feet.z - feet_.z);
  if (glm::length(moved) > 1 + kTeleportSpeed * seconds) moved = velocity_ = glm::vec2(0);
  if (seconds > 0) velocity_ = glm::mix(velocity_, moved / seconds, closing(seconds, 0.05F));
  feet_ = drawn_feet;
  scale_ = actor.height / rig_->height;
  airborne_seconds_ = actor.on_ground || actor.swimming ? 0 : airborne_seconds_ + seconds;
  dead_seconds_ = actor.dead ? dead_seconds_ + seconds : 0;
  unposed_seconds_ += seconds;
  flash_ = std::max(flash_ - seconds / kFlashSeconds, 0.0F);
  const bool stands = !actor.swimming && airborne_seconds_ <= kStumbleSeconds;
  grounded_ = std::clamp(grounded_ + (stands ? seconds : -seconds) / 0.1F, 0.0F, 1.0F);
  turn(actor, seconds);

  // A stride is as long on a slope as on the level, and so covers less of the map.
  const glm::vec2 ahead = direction_of(heading_);
  const float covered = glm::dot(moved, ahead) * std::hypot(1.0F, grounded_ * glm::dot(slope_, ahead));
  playback_.advance(choose_motion(actor), covered / scale_, seconds);
  if (std::exchange(gesture_count_, actor.gesture_count) == actor.gesture_count) return;
  const std::optional<Motion> gesture = motion_named(actor.gesture);
  if (gesture == Motion::kHit) flash_ = 1;
  if (gesture && !actor.dead) playback_.start_gesture(*gesture);
}

// The legs go the way that the body moves, forwards or backwards, and the upper body turns to the look.
void Character::turn(const Actor& actor, float seconds) {
  constexpr float kMostTwist = kPi / 2;
  const float look = glm::radians(static_cast<float>(actor.yaw_degrees));
  const float twist = std::abs(angle_between(heading_, look));
  float wanted = heading_;
  // What a blow throws back does not turn to follow.
  if (glm::length(velocity_) > kStillSpeed && flash_ == 0 && (actor.on_ground || actor.swimming || rig_->upright)) {
    const float course = std::atan2(velocity_.x, -velocity_.y);
    backwards_ = std::abs(angle_between(look, course)) > kPi * (backwards_ ? 0.56F : 0.64F);
    wanted = backwards_ ? course + kPi : course;
  } else {
    const float slack = rig_->chest >= 0 && !playback_.gesturing() ? 0.8F : 0;
    catching_up_ = twist > (catching_up_ ? 0.05F : slack);
    if (catching_up_) wanted = look;
  }
  if (!actor.dead) heading_ = angle_between(0, heading_ + angle_between(heading_, wanted) * closing(seconds, 0.08F));
  const glm::vec2 aim(std::clamp(angle_between(heading_, look), -kMostTwist, kMostTwist),
                      glm::radians(actor.pitch_degrees));
  look_ = glm::mix(look_, actor.dead || actor.swimming ? glm::vec2(0) : aim, closing(seconds, 0.04F));
}

Motion Character::choose_motion(const Actor& actor) const {
  if (actor.dead) return Motion::kDeath;
  if (actor.swimming && (!actor.on_ground || rig_->clip(Motion::kSwim) != rig_->clip(Motion::kWalk)))
    return Motion::kSwim;
  if (airborne_seconds_ > kStumbleSeconds && rig_->clip(Motion::kJump) != nullptr) return Motion::kJump;
  const float speed = glm::length(velocity_) / scale_;
  if (speed * scale_ < kStillSpeed) return Motion::kIdle;
  // Whichever clip has to be hurried or slowed the less, with some slack so that it does not dither.
  const bool measured = rig_->walk_speed > 0 && rig_->run_speed > 0;
  const float change = measured ? std::sqrt(rig_->walk_speed * rig_->run_speed) : 2 * rig_->height;
  return speed > change * (motion() == Motion::kRun ? 0.92F : 1.08F) ? Motion::kRun : Motion::kWalk;
}

void Character::pose(const GroundHeight& ground, bool bends_legs) {
  feel_slope(ground);
  const Model& model = *rig_->model;
  Pose pose = playback_.pose();
  crouch_ = 0;
  // A model without clips is shown still.
  if (!model.clips.empty()) {
    const std::vector<glm::mat4> places = place_nodes(model, pose);
    turn_to_look(*rig_, places, look_.x, look_.y, pose);
    if (bends_legs) plant_feet(ground, places, pose);
  }
  skin_ = std::make_shared<const std::vector<glm::mat4>>(skin_of(model, pose));
}

void Character::feel_slope(const GroundHeight& ground) {
  const float seconds = std::exchange(unposed_seconds_, 0);
  if (grounded_ == 0) return;
  const float lying = playback_.share_of(Motion::kDeath) * 0.3F * rig_->height;
  const glm::vec3 spans = glm::max(glm::max(rig_->body.size() * 0.3F, lying) * scale_, 0.35F);
  const auto rise = [&](glm::vec2 way, float span) {
    const glm::dvec3 step = glm::vec3(way.x, glm::dot(slope_, way), way.y) * span;
    const auto height = static_cast<float>((ground(feet_ + step).value_or(feet_.y) - feet_.y) / span);
    return std::abs(height) > kSteepest ? 0 : height;
  };
  const auto slope_along = [&](glm::vec2 way, float span) { return way * (rise(way, span) - rise(-way, span)) / 2.0F; };
  const glm::vec2 found =
      slope_along(direction_of(heading_), spans.z) + slope_along(direction_of(heading_ + kPi / 2), spans.x);
  slope_ = glm::mix(slope_, found, closing(seconds, 0.08F));
}

// The clip's floor is first laid on the slope, and then each foot is raised or lowered by what the ground differs.
void Character::plant_feet(const GroundHeight& ground, std::span<const glm::mat4> places, Pose& pose) {
  const float share = grounded_ * (1 - playback_.share_of(Motion::kDeath));
  if (share <= 0) return;
  const glm::mat3 body = body_axes();
  const glm::mat3 floor = tilted_axes(1, 1);
  const glm::quat lay = glm::slerp(glm::quat(1, 0, 0, 0), glm::quat_cast(glm::transpose(body) * floor), share);
  const glm::vec3 up = kUp * body;
  const float most = 0.3F * rig_->height;

  std::vector<glm::vec3> ankles;
  float crouch = 0;
  for (const Leg& leg : rig_->legs) {
    const glm::vec3 posed(places[leg.foot][3]);
    const glm::dvec3 sole = feet_ + glm::dvec3(floor * glm::vec3(posed.x, 0, posed.z) * scale_);
    const auto gap = static_cast<float>((ground(sole).value_or(sole.y) - sole.y) / scale_);
    // Over a ledge a foot gives up, by degrees.
    const float lift = std::copysign(std::clamp(2 * most - std::abs(gap), 0.0F, std::abs(gap)), gap);
    ankles.push_back(lay * posed + up * lift * share);
    crouch = std::max(crouch, std::min(shortfall(leg, places, ankles.back(), up), most));
  }
  for (size_t i = 0; i < ankles.size(); ++i)
    bend_leg(*rig_->model, rig_->legs[i], places, ankles[i] + up * crouch, lay, pose);
  crouch_ = crouch * scale_;
}

glm::mat3 Character::tilted_axes(float pitch_share, float roll_share) const {
  const auto along = [&](float yaw, float share) {
    const glm::vec2 way = direction_of(yaw);
    return glm::normalize(glm::vec3(way.x, glm::dot(slope_, way) * share * grounded_, way.y));
  };
  const glm::vec3 ahead = along(heading_, pitch_share);
  const glm::vec3 up = glm::normalize(glm::cross(ahead, along(heading_ - kPi / 2, roll_share)));
  return {glm::cross(up, ahead), up, ahead};
}

glm::mat3 Character::body_axes() const {
  const float lying = playback_.share_of(Motion::kDeath);
  if (rig_->upright) return tilted_axes(lying, lying);
  // A narrow animal stays nearly plumb across a slope, where a spider clings to it.
  const float roll = std::clamp(0.5F * rig_->body.size().x / rig_->height, 0.3F, 1.0F);
  return tilted_axes(1, std::max(roll, lying));
}

glm::dvec3 Character::origin() const {
  const float sunk = 0.15F * rig_->height * scale_ * (1 - presence());
  return feet_ - glm::dvec3(0, crouch_ + sunk, 0);
}

float Character::presence() const {
  return 1 - glm::smoothstep(kCorpseSeconds, kCorpseSeconds + kVanishSeconds, dead_seconds_);
}

}  // namespace wold
