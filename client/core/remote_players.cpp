#include "client/core/remote_players.hpp"

#include <cmath>
#include <glm/geometric.hpp>

#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr double kDelaySteps = 2.5;
constexpr double kLongestGapSteps = 5;
constexpr double kLongestDelaySteps = 20;
constexpr double kTeleportBlocks = 16;

}  // namespace

void RemotePlayer::apply(const msg::Entities::Move& move) {
  const Sample last = samples_.empty() ? Sample{} : samples_.back();
  const glm::dvec3 shift = glm::dvec3(move.feet) / msg::kEntityUnitsPerBlock;
  const Sample next{last.step + std::max(move.steps, 1U),
                    {glm::clamp(last.pose.feet + shift, -2.0 * kWorldRadius, 2.0 * kWorldRadius),
                     move.look.yaw_degrees(), move.look.pitch_degrees(), move.on_ground}};
  if (samples_.empty() || glm::length(shift) > kTeleportBlocks) {
    samples_.clear();
    playhead_ = next.step;
  } else if (move.steps > kLongestGapSteps) {
    // Nothing is sent of somebody who stands still, so the move began only just now.
    samples_.push_back({next.step - 1, last.pose});
    playhead_ = std::max(playhead_, next.step - kDelaySteps);
  }
  samples_.push_back(next);
  playhead_ = std::max(playhead_, next.step - kLongestDelaySteps);
}

void RemotePlayer::advance(double seconds) {
  if (samples_.empty()) return;
  // Running a little fast or slow holds the delay steady.
  const double pace = std::clamp(1 + 0.15 * (samples_.back().step - playhead_ - kDelaySteps), 0.6, 3.0);
  playhead_ = std::min(playhead_ + seconds * kStepsPerSecond * pace, samples_.back().step);
  while (samples_.size() > 1 && samples_[1].step <= playhead_) samples_.pop_front();
}

RemotePlayer::Pose RemotePlayer::pose() const {
  if (samples_.size() < 2) return samples_.empty() ? Pose{} : samples_[0].pose;
  const Pose& from = samples_[0].pose;
  const Pose& to = samples_[1].pose;
  const double share = std::clamp((playhead_ - samples_[0].step) / (samples_[1].step - samples_[0].step), 0.0, 1.0);
  return {glm::mix(from.feet, to.feet, share),
          from.yaw_degrees + std::remainder(to.yaw_degrees - from.yaw_degrees, 360) * share,
          glm::mix(from.pitch_degrees, to.pitch_degrees, share), from.on_ground && to.on_ground};
}

void RemotePlayers::apply(const msg::Entities& news) {
  for (const uint64_t id : news.departures) players_.erase(id);
  for (const auto& [id, name] : news.arrivals) players_[id] = RemotePlayer(printable(name.substr(0, 64)));
  for (const msg::Entities::Move& move : news.moves) {
    if (const auto found = players_.find(move.id); found != players_.end()) found->second.apply(move);
  }
}

void RemotePlayers::advance(double seconds) {
  for (auto& [id, player] : players_) player.advance(seconds);
}

}  // namespace wold
