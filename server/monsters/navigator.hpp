#pragma once

#include "server/creatures/creature.hpp"
#include "server/monsters/path_search.hpp"

namespace wold {

// Takes one monster to a goal that may move: straight where the ground allows, and otherwise along a path that it
// asks the PathQueue for.
class Navigator {
 public:
  // Once a tick. Sets the walker's controls.
  void approach(Creature& walker, const BlockSource& land, glm::dvec3 goal, bool running, Tick now);
  // Straight at a point, jumping at what is in the way.
  static void head_for(Creature& walker, glm::dvec3 point, bool running);

  // For how long it has been standing with no way on.
  Tick ticks_thwarted() const { return ticks_thwarted_; }
  bool knows_the_way() const { return straight_ || (path_.complete && !path_.feet.empty()); }

  // The goal of the search that it waits for.
  const std::optional<glm::dvec3>& wanted() const { return wanted_; }
  void take(Path path, Tick now);

 private:
  void review(const Creature& walker, const BlockSource& land, glm::dvec3 goal, Tick now);
  void follow_path(Creature& walker, bool running);

  bool straight_ = false;
  Path path_;
  glm::dvec3 path_goal_{0};
  std::optional<glm::dvec3> wanted_;
  Tick next_review_ = 0;
  Tick next_search_ = 0;
  Tick straight_from_ = 0;
  Tick ticks_thwarted_ = 0;
  int ticks_blocked_ = 0;
};

}  // namespace wold
