#include "client/render/sky_table.hpp"

#include <cmath>

namespace wold {

void SkyTable::update(double time_of_day) {
  constexpr double kKeptDays = 0.02 / 360;
  if (std::abs(time_of_day - computed_for_) > kKeptDays) {
    computed_for_ = time_of_day;
    daylight_ = compute_daylight(time_of_day);
    glTextureSubImage2D(texture_.id(), 0, 0, 0, Daylight::kSkyColumns, Daylight::kSkyRows, GL_RGB, GL_FLOAT,
                        daylight_.sky.data());
  }
  daylight_.sun_direction = sun_direction_at(time_of_day);
}

}  // namespace wold
