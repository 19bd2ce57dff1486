#include "client/anim/playback.hpp"

#include <algorithm>

namespace wold {
namespace {

constexpr float kFadeSeconds = 0.16F;
constexpr float kGestureInSeconds = 0.06F;
constexpr float kGestureOutSeconds = 0.12F;
// Legs that go faster are only a flicker.
constexpr float kMostCyclesPerSecond = 6;

bool is_gait(Motion motion) {
  return motion == Motion::kWalk || motion == Motion::kRun;
}

bool plays_once(Motion motion) {
  return motion == Motion::kJump || motion == Motion::kDeath;
}

}  // namespace

void Playback::advance(Motion motion, float covered, float seconds) {
  if (motion != motion_) enter(motion);
  Layer& current = layers_[static_cast<size_t>(motion)];
  const float others = 1 - current.share;
  const float others_now = std::max(others - seconds / kFadeSeconds, 0.0F);
  for (Layer& layer : layers_) layer.share *= others > 0 ? others_now / others : 0;
  current.share = 1 - others_now;
  for (size_t i = 0; i < layers_.size(); ++i) {
    if (layers_[i].share > 0) advance_phase(static_cast<Motion>(i), covered, seconds);
  }

  for (Gesture& gesture : gestures_) gesture.seconds += seconds;
  std::erase_if(gestures_, [](const Gesture& gesture) { return gesture.seconds >= gesture.clip->seconds; });
}

void Playback::enter(Motion motion) {
  Layer& layer = layers_[static_cast<size_t>(motion)];
  if (plays_once(motion)) layer.phase = 0;
  // So that the same foot stays ahead.
  if (is_gait(motion) && is_gait(motion_) && layer.share == 0)
    layer.phase = layers_[static_cast<size_t>(motion_)].phase;
  motion_ = motion;
}

void Playback::advance_phase(Motion motion, float covered, float seconds) {
  const Clip* clip = rig_->clip(motion);
  if (clip == nullptr || clip->seconds <= 0) return;
  float cycles = seconds / clip->seconds;
  const float speed = motion == Motion::kRun ? rig_->run_speed : rig_->walk_speed;
  if (is_gait(motion) && speed > 0) {
    const float most = kMostCyclesPerSecond * seconds;
    cycles = std::clamp(covered / (speed * clip->seconds), -most, most);
  }
  float& phase = layers_[static_cast<size_t>(motion)].phase;
  phase = plays_once(motion) ? std::min(phase + cycles, 1.0F) : glm::fract(phase + cycles);
}

void Playback::start_gesture(Motion gesture) {
  // Two are enough to fade from one into the next.
  if (gestures_.size() > 1) gestures_.erase(gestures_.begin());
  if (const Clip* clip = rig_->clip(gesture)) gestures_.push_back({clip});
}

Pose Playback::pose() const {
  Pose mixed;
  float so_far = 0;
  for (size_t i = 0; i < layers_.size(); ++i) {
    const auto [phase, share] = layers_[i];
    if (share <= 0) continue;
    Pose pose = rig_->pose(static_cast<Motion>(i), rig_->clips[i] != nullptr ? phase * rig_->clips[i]->seconds : 0);
    so_far += share;
    for (size_t node = 0; node < mixed.size(); ++node) pose[node] = blend(mixed[node], pose[node], share / so_far);
    mixed = std::move(pose);
  }
  add_gestures(mixed);
  return mixed;
}

void Playback::add_gestures(Pose& pose) const {
  const float alive = 1 - share_of(Motion::kDeath);
  for (const auto& [clip, seconds] : gestures_) {
    const float share =
        alive * std::min({seconds / kGestureInSeconds, (clip->seconds - seconds) / kGestureOutSeconds, 1.0F});
    const Pose gesture = pose_at(*rig_->model, *clip, seconds);
    for (size_t node = 0; node < pose.size(); ++node) {
      pose[node] = blend(pose[node], gesture[node], rig_->carries[node] ? share * share_of(Motion::kIdle) : share);
    }
  }
}

}  // namespace wold
