#include "client/bot/wanderer.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

namespace wold {

Wanderer::Wanderer(uint32_t seed, double within_blocks) : chance_(seed), within_blocks_(within_blocks) {
  turn(0, 360);
}

Controls Wanderer::steer(const Client& client, double seconds, bool building) {
  const glm::dvec3 feet = client.prediction().body().feet;
  const bool wet = BlockReader(client.land()).get(block_at(feet)) == Block::kWater;
  msg::Rules wider = client.rules();
  wider.spawn_protection += wider.spawn_protection > 0 ? 2 : 0;
  const bool leaving = building && wider.forbids_editing(block_at(feet));

  until_turn_ -= seconds;
  until_review_ -= seconds;
  if (until_review_ <= 0) {
    until_review_ = 1;
    stuck_ = glm::distance(feet, std::exchange(reviewed_at_, feet)) < 0.3;
    if (stuck_) {
      turn(70, 290);
    } else if (leaving) {
      if (feet != feet_in(wider.spawn)) yaw_ = look_towards(feet_in(wider.spawn), feet).yaw_degrees();
    } else if (wet && last_dry_) {
      yaw_ = look_towards(feet, *last_dry_).yaw_degrees();
    } else if (until_turn_ <= 0) {
      turn(-70, 70);
    }
    if (!wet) last_dry_ = feet;
  }

  const glm::dvec3 homeward = (feet_in(wider.spawn) - feet) * glm::dvec3(1, 0, 1);
  if (within_blocks_ > 0 && !stuck_ && !leaving && glm::length(homeward) > within_blocks_) {
    yaw_ = look_towards(feet, feet + homeward).yaw_degrees();
    turn(-60, 60);
  }

  uint32_t keys = Controls::kForward;
  if (stuck_ || wet) keys |= Controls::kJump;
  if (leaving) keys |= Controls::kRun;
  if (building && !leaving && until_review_ < 0.5) keys = 0;
  return {keys, Look::from_degrees(yaw_, building ? -20 : 0)};
}

void Wanderer::turn(double least_degrees, double most_degrees) {
  yaw_ += std::uniform_real_distribution(least_degrees, most_degrees)(chance_);
  until_turn_ = std::uniform_real_distribution(2.0, 8.0)(chance_);
}

}  // namespace wold
