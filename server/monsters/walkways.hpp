#pragma once

#include "shared/physics/striking.hpp"

namespace wold {

// Where a body of one size can go, block by block. A spot is the lowest corner of the blocks that it takes up; in
// water, the top block. Keep it only while the land stays unchanged.
class Walkways {
 public:
  Walkways(const BlockSource& land, const Physique& physique);

  bool fits(BlockPos spot);
  bool has_floor(BlockPos spot);
  bool is_wet(BlockPos spot) { return kind_of(blocks_.get(spot)).shape == Shape::kLiquid; }

  BlockPos spot_of(glm::dvec3 feet);
  glm::dvec3 feet_at(BlockPos spot) const { return glm::dvec3(spot) + glm::dvec3(span_, 0, span_) / 2.0; }
  int span() const { return span_; }

  // Where a step to one of the eight neighbouring columns ends: up to one block higher, or three lower.
  std::optional<BlockPos> next(BlockPos spot, glm::ivec3 way);

  // The last spot that a straight walk towards a point gets to on dry, even ground.
  BlockPos straight_towards(glm::dvec3 feet, glm::dvec3 goal);

 private:
  BlockReader blocks_;
  int span_;
  int height_;
};

}  // namespace wold
