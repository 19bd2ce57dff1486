#pragma once

#include <random>

#include "server/config/bestiary.hpp"
#include "server/creatures/creature.hpp"
#include "server/monsters/navigator.hpp"
#include "server/world/world.hpp"

namespace wold {

// Monsters run, and are shown, within this many blocks of a player.
inline constexpr double kMonsterRange = 80;

enum class Mood { kIdle, kStroll, kChase, kAttack, kFlee, kReturn };
inline constexpr std::array<std::string_view, 6> kMoodNames{"idle", "stroll", "chase", "attack", "flee", "return"};

struct Monster : Creature {
  // Forgets what it was about to do.
  void become(Mood next, Tick now) {
    mood = next;
    mood_since = mood_until = now;
    controls.keys = 0;
    blow_lands_at.reset();
    navigator = {};
  }
  bool is_afraid() const {
    return kind->temper == MonsterKind::Temper::kTimid || health < kind->flees_below * max_health;
  }
  const MonsterKind* kind = nullptr;
  int level = 1;
  glm::dvec3 home{0};
  // Put there by an admin. It keeps its own land loaded, and so is always active.
  bool kept = false;
  // Otherwise it is frozen, and on its way out of memory or waiting for its land.
  bool active = false;

  Mood mood = Mood::kIdle;
  Tick mood_since = 0;
  Tick mood_until = 0;
  glm::dvec3 goal{0};
  EntityId foe = 0;
  Tick foe_seen_at = 0;
  Tick calm_until = 0;  // it notices nobody before
  Tick next_strike_at = 0;
  std::optional<Tick> blow_lands_at;
  Navigator navigator;
  bool queued_for_path = false;
  std::minstd_rand chance;

  // By each player who has struck it since it was last whole.
  std::map<EntityId, int> damage_taken;
  std::optional<Tick> died_at;

  // What the store holds, or will once the ticket is saved.
  std::optional<MonsterRecord> stored;
  Ticket ticket = 0;
  std::vector<ChunkHold> land;
  BlockPos land_held_at{0};
};

}  // namespace wold
