#pragma once

#include <memory>

#include "client/anim/motion.hpp"
#include "client/anim/pose.hpp"

namespace wold {

// Nodes, each the child of the one before.
struct Leg {
  int thigh;
  int shin;
  int foot;
};

// What the game needs to know of a model, found once from its names and its clips. Lengths are in the model's units.
struct Rig {
  explicit Rig(Model from);

  const Clip* clip(Motion motion) const { return clips[static_cast<size_t>(motion)]; }
  // The idle pose stands in for a clip that is absent.
  Pose pose(Motion motion, float seconds) const;

  std::shared_ptr<const Model> model;
  std::array<const Clip*, kMotionNames.size()> clips{};
  Pose idle;
  Extent body;           // idle, without gear
  float height = 1;      // above 0
  float reach = 1;       // no motion takes a vertex further from the middle of its height
  float walk_speed = 0;  // of the ground under each clip, a second; 0 if it has no planted feet
  float run_speed = 0;
  std::vector<Leg> legs;
  std::vector<bool> carries;  // by node: the legs and what they hang from, which walk on during a gesture
  bool upright = true;        // it stays plumb on a slope, where a long body tilts
  // Nodes, or -1.
  int spine = -1;
  int chest = -1;
  int head = -1;
};

// How fast the ground would have to pass, towards -Z, for the planted feet of a clip to stay put on it.
float ground_speed(const Rig& rig, const Clip& clip);

}  // namespace wold
