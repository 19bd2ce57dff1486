#pragma once

#include "client/anim/rig.hpp"
#include "client/viewer/viewer.hpp"

namespace wold {

// A model in the viewer, and what is shown of it.
struct Exhibit {
  // Values of `clip` and `weights` besides the indices of clips and nodes.
  static constexpr int kRestPose = -1;
  static constexpr int kBindPose = -2;
  static constexpr int kNoWeights = -1;
  static constexpr int kAllWeights = -2;

  // Throws an Error if the options name something that the model lacks.
  Exhibit(Rig shown, const ViewerOptions& options);

  const Model& model() const { return *rig.model; }
  float length() const { return clip >= 0 ? model().clips[clip].seconds : 0; }
  std::string clip_name(int index) const;
  Pose pose(float at_seconds) const;
  void advance(float elapsed);

  Rig rig;
  std::string title;
  std::vector<int> bones;  // the nodes that vertices follow, and those between them
  int clip = kRestPose;
  float seconds = 0;
  float speed = 1;
  bool playing;
  bool shows_bones;
  int weights = kNoWeights;
  GearMask gear = kBodyOnly;
};

}  // namespace wold
