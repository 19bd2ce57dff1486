#pragma once

#include "client/audio/soundscape.hpp"
#include "client/effects/witness.hpp"
#include "client/render/scene.hpp"
#include "client/render/terrain.hpp"

namespace wold {

// What a visit's doings look and sound like: debris, cracks, borders and all sound. The client outlives it.
class Effects {
 public:
  Effects(Client& client, bool audible);

  void update(const audio::Ears& ears, double seconds);
  // `marks` are the cracks and borders, which go with the interface.
  void add_to(Scene& scene, const Terrain& terrain, bool marks) const;

 private:
  Client& client_;
  bool audible_;
  Witness witness_{client_};
  Debris debris_;
  std::optional<audio::Soundscape> soundscape_;
};

}  // namespace wold
