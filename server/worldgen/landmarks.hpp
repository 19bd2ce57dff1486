#pragma once

#include "server/worldgen/relief.hpp"
#include "server/worldgen/road.hpp"

namespace wold {

// Where ruins stand, and the roads between them. The map is cut into districts with at most one ruin each, which is
// joined to those of the four next districts wherever the land allows.
class Landmarks {
 public:
  static constexpr int kDistrictSize = 512;

  // Nothing in it comes within 24 blocks of a district that lacks it.
  struct District {
    std::optional<glm::ivec3> ruin;  // the first block above the middle of its floor
    std::vector<Road> roads;
  };

  Landmarks(uint32_t seed, const Relief& relief) : seed_(seed), relief_(relief) {}

  std::shared_ptr<const District> district_at(Spot at) const { return districts_(cell_at(at, kDistrictSize)); }

 private:
  std::optional<glm::ivec3> find_ruin(glm::ivec2 cell) const;
  std::vector<glm::dvec3> find_route(glm::dvec3 from, glm::dvec3 to, Spot aside) const;
  std::optional<Road> make_road(glm::ivec2 cell, glm::ivec2 step) const;
  District make_district(glm::ivec2 cell) const;

  uint32_t seed_;
  const Relief& relief_;
  CellCache<District> districts_{256, [this](glm::ivec2 cell) { return make_district(cell); }};
};

}  // namespace wold
