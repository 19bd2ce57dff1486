#pragma once

#include <random>

#include "client/core/client.hpp"

namespace wold {

// Steers a bot: mostly straight on, round whatever stops it, and back towards dry land.
class Wanderer {
 public:
  // It turns back at `within_blocks` from the spawn point, unless that is 0.
  Wanderer(uint32_t seed, double within_blocks);

  // A builder first runs clear of the protected ground, and then strolls.
  Controls steer(const Client& client, double seconds, bool building);

 private:
  void turn(double least_degrees, double most_degrees);

  std::minstd_rand chance_;
  double within_blocks_;
  double yaw_ = 0;
  double until_review_ = 0;
  double until_turn_ = 0;
  glm::dvec3 reviewed_at_{0};
  std::optional<glm::dvec3> last_dry_;
  bool stuck_ = false;
};

}  // namespace wold
