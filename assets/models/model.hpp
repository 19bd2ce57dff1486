#pragma once

#include <map>

#include "assets/models/pose.hpp"

namespace wold::sculpt {

struct Clip {
  std::string name;
  float seconds;
  std::vector<std::vector<Joint>> frames;  // evenly spaced, with one at each end
  float ground_speed = 0;                  // m/s, of a gait
  float planted = 0;                       // the share of a gait for which each foot is down
};

struct Model {
  std::string name;
  Skeleton skeleton;
  Mesh body;
  std::map<std::string, Mesh> gear;  // rigid: each face follows one bone
  std::vector<Clip> clips;
  uint32_t glow_srgb = 0xffffff;  // the light of every Finish::kGlow face
};

}  // namespace wold::sculpt
