#pragma once

#include <random>
#include <span>

#include "client/effects/happening.hpp"
#include "shared/voxel/block_source.hpp"

namespace wold {

// The crumbs that fly from digging and the drops from a splash.
class Debris {
 public:
  struct Crumb {
    glm::dvec3 at;
    glm::vec3 velocity;
    Block block;
    float full_size;
    float seconds_left;
    float turn;  // radians

    float size() const { return full_size * std::min(1.0F, 4 * seconds_left); }
  };

  void update(const BlockSource& land, std::span<const Happening> happenings, double seconds);
  const std::vector<Crumb>& crumbs() const { return crumbs_; }

 private:
  void scatter(const Happening& from, int count, float spread, float size);

  std::vector<Crumb> crumbs_;
  std::minstd_rand random_;
};

}  // namespace wold
