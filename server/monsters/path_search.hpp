#pragma once

#include <queue>
#include <unordered_map>

#include "server/monsters/walkways.hpp"

namespace wold {

struct Path {
  std::vector<glm::dvec3> feet;  // the first is last, so that they are taken from the back
  bool complete = false;         // otherwise it leads as near to the goal as the search got
};

// A* over the walkways, in instalments. Land that changes meanwhile may give a path that no longer works, which its
// walker finds out.
class PathSearch {
 public:
  static constexpr int kMostSpots = 4000;

  PathSearch(const BlockSource& land, const Physique& physique, glm::dvec3 from, glm::dvec3 to);

  // Looks at no more spots than `budget`, which it lowers. Gives the path once the search has ended.
  std::optional<Path> advance(int& budget);

 private:
  struct Visit {
    BlockPos from;
    float cost;
    bool done = false;
  };
  struct Candidate {
    float estimate;
    BlockPos spot;

    bool operator<(const Candidate& other) const { return estimate > other.estimate; }
  };

  float left_from(BlockPos spot) const;
  void look_around(Walkways& ways, BlockPos spot, float cost);
  Path path_to(const Walkways& ways, BlockPos end, bool complete) const;

  const BlockSource& land_;
  Physique physique_;
  BlockPos start_;
  BlockPos goal_;
  BlockPos nearest_;
  int looked_at_ = 0;
  std::unordered_map<BlockPos, Visit, PositionHash> visits_;
  std::priority_queue<Candidate> candidates_;
};

}  // namespace wold
