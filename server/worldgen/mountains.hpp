#pragma once

#include "server/worldgen/faults.hpp"

namespace wold {

// Ranges: faulted uplift, folded into ridges and cut by gullies.
class Mountains {
 public:
  explicit Mountains(uint32_t seed);

  // From 0 in the lowlands to 1 in the heart of a range.
  float presence(Spot at) const { return ramp(-0.1F, 0.72F, belts_(at)); }
  // In blocks, over the land that they stand on.
  float height(Spot at) const;

 private:
  float massif(Spot at) const;

  uint32_t seed_;
  Faults faults_;
  Field belts_;
  Field folds_;
};

}  // namespace wold
