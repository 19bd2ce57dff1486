#pragma once

#include <array>

#include "server/worldgen/cell_cache.hpp"
#include "server/worldgen/fields.hpp"

namespace wold {

// Uplift by fault formation. Each corner of a region has its own eroded field of faults, which fades out towards the
// next corners, so regions agree along their borders.
class Faults {
 public:
  static constexpr int kRegionSize = 1024;

  explicit Faults(uint32_t seed);

  // From -1 to 1.
  float uplift(Spot at) const;

 private:
  static constexpr int kSpacing = 32;
  static constexpr int kSteps = kRegionSize / kSpacing;
  // With a node more on every side, for the spline.
  using Region = std::array<std::array<float, kSteps + 3>, kSteps + 3>;

  Region make_region(glm::ivec2 region) const;

  uint32_t seed_;
  CellCache<Region> regions_;
};

}  // namespace wold
