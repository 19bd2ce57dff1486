#pragma once

#include <glm/vec3.hpp>
#include <vector>

namespace wold {

// The light of one moment of the day, in linear units in which a white surface at noon is about 3.
struct Daylight {
  static constexpr int kSkyColumns = 32;
  static constexpr int kSkyRows = 24;

  glm::vec3 sun_direction;
  glm::vec3 sun_colour;   // as seen from the ground; black once it has set
  glm::vec3 cloud_light;  // lasts a little past sunset
  // The light is the sun by day, and by night the moon, which stands opposite.
  bool moonlit;
  glm::vec3 light_colour;
  glm::vec3 ambient;  // the sky's mean radiance over level ground
  float night;        // from 0 to 1
  // The sky's radiance. Columns go by the sine of half the angle round from the sun, rows by the square root of
  // the direction's height.
  std::vector<glm::vec3> sky;

  glm::vec3 light_direction() const { return moonlit ? -sun_direction : sun_direction; }
};

glm::vec3 sun_direction_at(double time_of_day);

// Rayleigh and Mie scattering and ozone in a spherical atmosphere. Takes about half a millisecond.
Daylight compute_daylight(double time_of_day);

}  // namespace wold
