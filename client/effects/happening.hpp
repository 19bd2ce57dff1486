#pragma once

#include <glm/vec3.hpp>
#include <string>

#include "shared/content/blocks.hpp"

namespace wold {

// Something that can be heard or that throws up debris.
struct Happening {
  enum class Kind { kStep, kSplash, kStroke, kChip, kBreak, kPlace, kSwing, kCall, kCry, kDeath, kLevel };

  Kind kind;
  glm::dvec3 at;
  Block block = Block::kAir;
  std::string voice;  // a monster's model; empty for a player
  bool own = false;
};

}  // namespace wold
