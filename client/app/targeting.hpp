#pragma once

#include "client/app/crowd.hpp"
#include "client/core/client.hpp"

namespace wold {

// Whom the player aims at. The selection outlasts the aim for a few seconds, since a fight moves fast.
class Targeting {
 public:
  void update(const Client& client, const Crowd& crowd, glm::dvec3 from, glm::dvec3 direction, double seconds);

  // Each is 0 for nobody.
  uint64_t selected() const { return selected_; }
  uint64_t within_reach() const { return within_reach_; }

 private:
  uint64_t selected_ = 0;
  uint64_t within_reach_ = 0;
  double seconds_unaimed_ = 0;
};

}  // namespace wold
