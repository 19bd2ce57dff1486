#pragma once

#include "server/worldgen/mountains.hpp"
#include "server/worldgen/rivers.hpp"

namespace wold {

// The slow fields at one place. They are smooth enough to be sampled every few blocks and blended.
struct Site {
  float height;
  float warmth;    // about -1 to 1, and less with height
  float moisture;  // about -1 to 1
  float desert;    // these three from 0 to 1
  float swamp;
  float seaside;
  float to_river;
};

// The shape and climate of the land, before crags, roads and caves.
class Relief {
 public:
  explicit Relief(uint32_t seed);

  Site at(Spot spot) const;

 private:
  float continent(Spot at) const;
  Rivers::Lie lie(Spot at) const;
  float lowland(Spot at, float land, const Site& site) const;

  Field bend_x_, bend_z_, continents_, coasts_, hills_, hilliness_, scarps_, hummocks_, dunes_, warmth_, moisture_;
  Mountains mountains_;
  Rivers rivers_;
};

}  // namespace wold
