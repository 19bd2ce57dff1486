#pragma once

#include <deque>
#include <map>

#include "shared/net/messages.hpp"

namespace wold {

// Another player, played back a little behind the newest news. Time is that player's own count of steps, so uneven
// delivery on either side of the server does not show.
class RemotePlayer {
 public:
  struct Pose {
    glm::dvec3 feet{0};
    double yaw_degrees = 0;
    double pitch_degrees = 0;
    bool on_ground = false;
  };

  explicit RemotePlayer(std::string name = "") : name_(std::move(name)) {}

  void apply(const msg::Entities::Move& move);
  void advance(double seconds);

  const std::string& name() const { return name_; }
  Pose pose() const;

 private:
  struct Sample {
    double step;
    Pose pose;
  };

  std::string name_;
  std::deque<Sample> samples_;
  double playhead_ = 0;
};

class RemotePlayers {
 public:
  void apply(const msg::Entities& news);
  void advance(double seconds);
  const std::map<uint64_t, RemotePlayer>& all() const { return players_; }

 private:
  std::map<uint64_t, RemotePlayer> players_;
};

}  // namespace wold
