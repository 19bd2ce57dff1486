#pragma once

#include <glm/vec2.hpp>

#include "client/core/claim_map.hpp"

namespace wold {

// One side of a claimed stack, where the land beyond is not the same owner's.
struct Border {
  glm::ivec2 start;  // the end with the lower x or z
  bool along_x;
  bool may_build;
};

// Of the claims within a range of a place, in blocks.
std::vector<Border> borders_near(const ClaimMap& claims, glm::dvec2 place, double range);

}  // namespace wold
