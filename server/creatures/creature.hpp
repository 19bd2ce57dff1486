#pragma once

#include "shared/net/messages.hpp"
#include "shared/physics/striking.hpp"

namespace wold {

// Players have odd ids, which last for a visit. Monsters have even ones, which last for life.
using EntityId = uint64_t;
using Tick = int64_t;

constexpr Tick ticks_in(double seconds) {
  return static_cast<Tick>(seconds * kStepsPerSecond);
}

// A clock that runs ahead by a different amount for each creature, so that they take turns at what is done now and
// then.
constexpr Tick staggered(Tick now, EntityId id) {
  return now + static_cast<Tick>(id / 2);
}

// What players and monsters have in common: a body that moves, breathes and can be hurt.
class Creature {
 public:
  // One movement step with `controls`. A hard landing hurts.
  void take_step(const BlockSource& land, bool may_fly = false);
  // Lets a step's time pass without moving.
  void stand_still() { trail_[++steps % trail_.size()] = body.feet; }
  // The fall that may follow is harmless.
  void put_at(glm::dvec3 feet);
  // Once a tick: breath, drowning, and recovery when nothing has hurt it for a while.
  void live(const BlockSource& land, Tick now);

  // `cause` completes a sentence about its death, such as "drowned". Gives the health that was lost.
  int hurt(int damage, std::string_view cause);
  void heal(int amount) { health = dead() ? 0 : std::min(health + amount, max_health); }
  void knock_back_from(glm::dvec3 attacker);
  void show(msg::Gesture shown) {
    gesture = shown;
    ++gestures;
  }

  bool dead() const { return health == 0; }
  Bulk bulk() const { return {body.feet, physique}; }
  // Where it was after that many steps, but no further back than kLongestRewindSteps.
  Bulk bulk_at_step(uint32_t step) const;

  EntityId id = 0;
  Body body;
  Physique physique;
  Controls controls;
  uint32_t steps = 0;  // viewers play the moves back on this clock
  int health = 1;
  int max_health = 1;
  int breath = msg::kFullBreath;
  msg::Gesture gesture = msg::Gesture::kNone;
  uint32_t gestures = 0;
  std::string death;
  bool invulnerable = false;

 private:
  std::array<glm::dvec3, kLongestRewindSteps + 1> trail_{};
  Tick ticks_unhurt_ = 0;
  bool lands_softly_ = false;
};

}  // namespace wold
