#include "server/worldgen/relief.hpp"

namespace wold {
namespace {

// Bending the whole map makes rivers meander, and cannot part them from the sea.
constexpr double kBend = 62;

// All water lies at sea level, so a river's valley is as deep as the land is high.
float carve_valley(float height, float to_bank, float hummock) {
  const float floor = 1.7F + 0.5F * hummock + 0.03F * to_bank;
  if (height > floor) {
    const float width = std::min(34 + 2.1F * height, Rivers::kWidestValley - 20);
    height = glm::mix(floor, height, ramp(0, width, to_bank));
  }
  constexpr float kBed = -4;
  return height > kBed ? glm::mix(kBed, height, ramp(-8, 5, to_bank)) : height;
}

}  // namespace

Relief::Relief(uint32_t seed)
    : bend_x_(seed, 1, 400, 2, 0.45F),
      bend_z_(seed, 2, 400, 2, 0.45F),
      continents_(seed, 3, 6400, 2, 0.45F),
      coasts_(seed, 4, 1100, 3, 0.5F),
      hills_(seed, 5, 260, 3, 0.36F),
      hilliness_(seed, 6, 900),
      scarps_(seed, 7, 520, 2, 0.3F),
      hummocks_(seed, 8, 34, 2, 0.4F),
      dunes_(seed, 9, 90),
      warmth_(seed, 10, 2600, 2, 0.3F),
      moisture_(seed, 11, 1300, 3, 0.45F),
      mountains_(hash_cell(seed, 12, 0)),
      rivers_(hash_cell(seed, 13, 0), [this](Spot at) { return lie(at); }) {}

// Land where it is positive.
float Relief::continent(Spot at) const {
  return continents_(at) + 0.17F * coasts_(at) + 0.2F;
}

Rivers::Lie Relief::lie(Spot at) const {
  return {continents_(at) + 0.12F * mountains_.presence(at), continent(at) < -0.07F};
}

float Relief::lowland(Spot at, float land, const Site& site) const {
  const float inland = ramp(-0.06F, 0.14F, land);
  const float hilly = ramp(-0.6F, 0.7F, hilliness_(at));
  const float hill = hills_(at);
  float height = 26 * ramp(0, 0.9F, land) + 3 * inland - 2 - 44 * ramp(0.03F, -0.45F, land) +
                 (3 + inland * (7 + 24 * hilly)) * (hill + 0.55F * inland);
  // Escarpments, which are sea cliffs on the coast and mesas in the desert. Where the hills are high, a ramp leads up.
  const float scarp = scarps_(at) + 0.1F * hill;
  const float run = 0.035F + 0.3F * ramp(0.1F, 0.6F, hill);
  const float steps = ramp(0.36F, 0.36F + run, scarp) + site.desert * ramp(0.52F, 0.55F, scarp);
  height += steps * (19 * hilly + 14 * site.desert) * ramp(-0.05F, 0.0F, land);
  if (site.desert > 0) {
    const float dune = dunes_({at.x, 0.55 * at.y});
    height += site.desert * inland * 5 * (1 - std::sqrt(dune * dune + 0.01F));
  }
  return height;
}

Site Relief::at(Spot spot) const {
  const Spot at = spot + kBend * Spot(bend_x_(spot), bend_z_(spot));
  const float land = continent(at);
  const float hummock = hummocks_(spot);
  const float mountains = land > 0 ? ramp(0, 0.36F, land) * mountains_.height(glm::mix(at, spot, 0.75)) : 0;

  Site site{.warmth = warmth_(at) + 0.08F, .moisture = moisture_(at), .to_river = rivers_.to_bank(at)};
  site.seaside = ramp(0.13F, 0.05F, land);
  site.desert = ramp(0.1F, 0.42F, std::min(site.warmth, 0.3F - site.moisture)) * ramp(110, 30, mountains);
  site.swamp = ramp(0.2F, 0.45F, std::min(site.moisture, site.warmth + 0.5F)) * ramp(25, 0, mountains) *
               ramp(0.6F, 0.4F, land) * ramp(0.0F, 0.07F, land);

  float height = lowland(at, land, site) + mountains + 0.7F * hummock * (1 - site.desert);
  // Near sea level the land flattens into beaches and shallows.
  height *= 0.6F + 0.4F * ramp(0, 7, std::abs(height));
  height = glm::mix(height, 0.1F + 2.4F * hummock, site.swamp);
  site.height = carve_valley(height, site.to_river, hummock);
  site.warmth =
      glm::mix(std::max(site.warmth, -0.3F), 0.2F * site.warmth, ramp(20, 140, site.height)) - site.height / 215;
  // Rivers are lined with green, even in the desert.
  site.desert *= ramp(6, 45, site.to_river);
  return site;
}

}  // namespace wold
