#pragma once

#include "client/anim/rig.hpp"

namespace wold {

// Which clips a character is playing, how far it is in each, and how they are mixed. The rig must outlive it.
class Playback {
 public:
  explicit Playback(const Rig& rig) : rig_(&rig) {}

  // Fades towards a motion that lasts: anything but a gesture. A walk or a run goes by the ground covered, in the
  // model's units and negative backwards, so that feet do not slide.
  void advance(Motion motion, float covered, float seconds);
  // Plays a clip once, over the rest.
  void start_gesture(Motion gesture);

  Pose pose() const;
  Motion motion() const { return motion_; }
  // From 0 to 1.
  float share_of(Motion motion) const { return layers_[static_cast<size_t>(motion)].share; }
  bool gesturing() const { return !gestures_.empty(); }

 private:
  struct Layer {
    float phase = 0;  // from 0 to 1 through its clip
    float share = 0;
  };

  struct Gesture {
    const Clip* clip;
    float seconds = 0;
  };

  void enter(Motion motion);
  void advance_phase(Motion motion, float covered, float seconds);
  void add_gestures(Pose& pose) const;

  const Rig* rig_;
  Motion motion_ = Motion::kIdle;
  std::array<Layer, kMotionNames.size()> layers_{{{.share = 1}}};
  std::vector<Gesture> gestures_;  // the newest last
};

}  // namespace wold
