#include "server/creatures/creature.hpp"

#include "shared/content/water.hpp"

namespace wold {
namespace {

constexpr double kHarmlessFallBlocks = 4.5;
// These are in per cent of full health.
constexpr double kHarmPerBlockFallen = 6;
constexpr int kHarmPerGasp = 5;
constexpr int kRecoveryPerBreath = 1;

constexpr Tick kTicksPerBreath = 10;
constexpr Tick kRecoveryDelay = ticks_in(6);
constexpr double kKnockBackSpeed = 7;
constexpr double kKnockUpSpeed = 5;

bool is_wet(const BlockSource& land, glm::dvec3 point) {
  return is_water(BlockReader(land).get(block_at(point)));
}

}  // namespace

void Creature::take_step(const BlockSource& land, bool may_fly) {
  const double fall_speed = -body.velocity.y;
  if (dead()) controls.keys = 0;
  body = step(land, body, controls, may_fly, physique);
  stand_still();
  if (!body.on_ground || std::exchange(lands_softly_, false)) return;

  const double too_far = fall_speed * fall_speed / (2 * kGravity) - kHarmlessFallBlocks;
  if (too_far <= 0 || (may_fly && controls.held(Controls::kFly)) || is_wet(land, body.feet)) return;
  hurt(static_cast<int>(std::ceil(too_far * kHarmPerBlockFallen * max_health / 100)), "fell too far");
}

void Creature::put_at(glm::dvec3 feet) {
  body = {feet};
  trail_.fill(feet);
  lands_softly_ = true;
}

void Creature::live(const BlockSource& land, Tick now) {
  ++ticks_unhurt_;
  if (dead() || staggered(now, id) % kTicksPerBreath != 0) return;
  const auto per_cent = [this](int share) { return (share * max_health + 99) / 100; };
  if (!is_wet(land, bulk().eye())) {
    breath = std::min<int>(breath + 6 * kTicksPerBreath, msg::kFullBreath);
  } else if (breath > 0) {
    breath = std::max<int>(breath - kTicksPerBreath, 0);
  } else {
    hurt(per_cent(kHarmPerGasp), "drowned");
  }
  if (ticks_unhurt_ > kRecoveryDelay) heal(per_cent(kRecoveryPerBreath));
}

int Creature::hurt(int damage, std::string_view cause) {
  const int lost = std::min(damage, health);
  if (lost <= 0 || invulnerable) return 0;
  health -= lost;
  ticks_unhurt_ = 0;
  show(msg::Gesture::kHit);
  if (dead()) death = cause;
  return lost;
}

void Creature::knock_back_from(glm::dvec3 attacker) {
  // What is bigger than a player gives way less.
  const double give = std::min(1.0, std::pow(kBodyHeight / physique.height, 3));
  const double rising = body.on_ground ? kKnockUpSpeed * give : body.velocity.y;
  body.velocity = look_towards(attacker, body.feet).direction() * (kKnockBackSpeed * give);
  body.velocity.y = rising;
  body.on_ground = false;
}

Bulk Creature::bulk_at_step(uint32_t step) const {
  const uint32_t age = std::min(step < steps ? steps - step : 0, kLongestRewindSteps);
  return {trail_[(steps - age) % trail_.size()], physique};
}

}  // namespace wold
