#pragma once

#include <vector>

#include "server/worldgen/cell_cache.hpp"
#include "server/worldgen/fields.hpp"

namespace wold {

// A network over scattered points, each of which drains to its lowest neighbour. Only what reaches the sea is kept.
class Rivers {
 public:
  // No bank further than this is reported.
  static constexpr float kWidestValley = 300;

  struct Lie {
    float level;  // in any unit; water runs to lower ones
    bool sea;
  };

  Rivers(uint32_t seed, std::function<Lie(Spot)> lie);

  // The distance to the nearest bank, which is negative in the water.
  float to_bank(Spot at) const;

 private:
  struct Node {
    Spot at;
    Lie lie;
  };
  struct Reach {
    Spot from;
    Spot to;
    float from_radius;
    float to_radius;
  };

  Node make_node(glm::ivec2 cell) const;
  glm::ivec2 find_outflow(glm::ivec2 cell) const;
  bool reaches_sea(glm::ivec2 cell) const;
  int count_upstream(glm::ivec2 cell, int steps) const;
  std::optional<Reach> make_reach(glm::ivec2 cell) const;
  std::vector<Reach> gather(glm::ivec2 cell) const;

  uint32_t seed_;
  std::function<Lie(Spot)> lie_;
  CellCache<Node> nodes_{4096, [this](glm::ivec2 cell) { return make_node(cell); }};
  CellCache<glm::ivec2> outflows_{4096, [this](glm::ivec2 cell) { return find_outflow(cell); }};
  CellCache<std::optional<Reach>> reaches_{4096, [this](glm::ivec2 cell) { return make_reach(cell); }};
  CellCache<std::vector<Reach>> nearby_{4096, [this](glm::ivec2 cell) { return gather(cell); }};
};

}  // namespace wold
