#pragma once

#include <random>
#include <unordered_map>

#include "client/audio/sounds.hpp"
#include "client/audio/speaker.hpp"
#include "shared/voxel/block_source.hpp"

namespace wold::audio {

struct Ears {
  glm::dvec3 position{0};
  double yaw_degrees = 0;
  float sky = 1;  // the sky field's level there
  bool under_water = false;
  double volume = 1;
};

// What a player hears: happenings from where they are, and wind and water. Without a device it does nothing.
class Soundscape {
 public:
  Soundscape();

  void update(const Ears& ears, const BlockSource& land, std::span<const Happening> happenings, double seconds);
  // Null without a device.
  const Speaker* speaker() const { return speaker_.get(); }

 private:
  // Each eases towards what was last found, so that nothing is heard to switch.
  struct Loop {
    float gain = 0;
    glm::dvec3 offset{0};  // from the ears
  };
  using Loops = std::array<Loop, static_cast<size_t>(Ambience::kCount)>;

  static Loops survey(const Ears& ears, const BlockSource& land);
  void play(const Happening& happening, const Ears& ears);

  std::unique_ptr<Speaker> speaker_ = Speaker::open();
  std::unordered_map<std::string, Speaker::Clip> clips_;
  Loops loops_;
  Loops found_;
  double seconds_to_survey_ = 0;
  std::minstd_rand random_;
};

}  // namespace wold::audio
