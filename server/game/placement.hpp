#pragma once

#include <random>

#include "server/game/game.hpp"

namespace wold {

// Finds where a player enters the world, loading the land that it takes. Poll it until it gives the feet.
class Placement {
 public:
  // At `left_at` or the first room above it, or without one near the spawn point.
  Placement(Game& game, std::optional<glm::dvec3> left_at, uint32_t chance);

  std::optional<glm::dvec3> poll();

 private:
  void try_exact(glm::dvec3 feet);
  void try_scattered();
  std::optional<glm::dvec3> dry_standing_room() const;

  Game& game_;
  std::minstd_rand chance_;
  int tries_left_ = 12;
  bool exact_ = false;
  glm::dvec3 candidate_{0};
  std::vector<ChunkHold> land_;
};

}  // namespace wold
