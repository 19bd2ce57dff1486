#pragma once

#include "client/core/client.hpp"
#include "client/core/footing.hpp"
#include "client/render/terrain.hpp"
#include "client/ui/hud.hpp"

namespace wold {

// The other players as they are shown: on the drawn ground, in stride, and named.
class Crowd {
 public:
  void update(const Client& client, const Terrain& terrain, const Smoothing& smoothing, double seconds);

  // Leaves out anybody who stands where the camera is.
  std::vector<Figure> figures(glm::dvec3 camera) const;
  std::vector<ui::NameTag> name_tags(const BlockSource& land, const View& view) const;

 private:
  struct Member {
    std::string name;
    Footing footing;
    Figure figure;
  };

  std::map<uint64_t, Member> members_;
};

}  // namespace wold
