#include "server/monsters/mind.hpp"

#include <numbers>

#include "shared/voxel/ray_cast.hpp"

namespace wold {
namespace {

using Temper = MonsterKind::Temper;

constexpr Tick kTicksPerGlance = 10;
constexpr size_t kPlayersPerGlance = 3;
constexpr double kStretchedHeight = 1.95;
constexpr double kStrollBlocks = 9;
constexpr Tick kMemoryTicks = ticks_in(8);
constexpr Tick kPatienceTicks = ticks_in(5);
constexpr Tick kSulkTicks = ticks_in(10);
constexpr Tick kLongestFlightTicks = ticks_in(8);
constexpr Tick kLongestReturnTicks = ticks_in(90);
// The models' attack clips land their blow at this moment.
constexpr Tick kWindUpTicks = 7;
constexpr Tick kTicksPerBlow = 26;
constexpr size_t kAttackersAvoided = 16;

// One monster for one tick.
class Mind {
 public:
  Mind(Monster& monster, Surroundings& around) : self_(monster), around_(around), now_(around.now) {}

  Player* think() {
    const bool engaged = self_.mood == Mood::kChase || self_.mood == Mood::kAttack || self_.mood == Mood::kFlee;
    Player* foe = engaged ? around_.players.with_id(self_.foe) : nullptr;
    if (engaged && (foe == nullptr || foe->dead())) become(Mood::kReturn);
    if (self_.mood == Mood::kIdle || self_.mood == Mood::kStroll) foe = glance();

    switch (self_.mood) {
      case Mood::kIdle:
        idle();
        break;
      case Mood::kStroll:
        stroll();
        break;
      case Mood::kChase:
        chase(*foe);
        break;
      case Mood::kAttack:
        return attack(*foe) ? foe : nullptr;
      case Mood::kFlee:
        flee(*foe);
        break;
      case Mood::kReturn:
        go_home();
        break;
    }
    return nullptr;
  }

 private:
  glm::dvec3 feet() const { return self_.body.feet; }
  bool each(Tick ticks) const { return staggered(now_, self_.id) % ticks == 0; }
  double random() { return static_cast<double>(self_.chance() - 1) / std::minstd_rand::max(); }
  void become(Mood mood) { self_.become(mood, now_); }

  // A low creature stretches its neck where there is room. Otherwise each step of a slope, which is drawn smooth,
  // would hide somebody who is in plain view.
  bool sees(const Player& player) const {
    const glm::dvec3 eye = self_.bulk().eye();
    if (can_see(around_.land, eye, player.bulk())) return true;
    const glm::dvec3 raised = feet() + glm::dvec3(0, kStretchedHeight, 0);
    return raised.y > eye.y && !cast_ray(around_.land, eye, raised, is_solid) &&
           can_see(around_.land, raised, player.bulk());
  }

  void rest() {
    become(Mood::kIdle);
    self_.mood_until = now_ + ticks_in(2 * random() * self_.kind->rest_seconds);
  }

  Player* glance() {
    if (self_.kind->temper == Temper::kDefensive || now_ < self_.calm_until || !each(kTicksPerGlance)) return nullptr;
    std::vector<std::pair<double, Player*>> near;
    around_.players_by_place.for_each_within(feet(), self_.kind->sight, [&](Player* player, double squared) {
      if (player->is_fair_game()) near.emplace_back(squared, player);
    });
    std::ranges::sort(near, {}, &std::pair<double, Player*>::first);
    near.resize(std::min(near.size(), kPlayersPerGlance));
    for (const auto& [squared, player] : near) {
      if (!sees(*player)) continue;
      self_.foe = player->id;
      self_.foe_seen_at = now_;
      become(self_.is_afraid() ? Mood::kFlee : Mood::kChase);
      return player;
    }
    return nullptr;
  }

  void idle() {
    self_.controls.keys = 0;
    // One that has just been spawned or loaded starts with a rest.
    if (self_.mood_until == 0) rest();
    if (now_ < self_.mood_until) return;
    if (level_distance(feet(), self_.home) > 2 * kStrollBlocks) return become(Mood::kReturn);
    const double angle = 2 * std::numbers::pi * random();
    const glm::dvec3 wish = self_.home + glm::dvec3(std::cos(angle), 0, std::sin(angle)) * (kStrollBlocks * random());
    Walkways ways(around_.land, self_.physique);
    self_.goal = ways.feet_at(ways.straight_towards(feet(), wish));
    const double distance = level_distance(feet(), self_.goal);
    if (distance < 1.5) {
      self_.mood_until = now_ + 4;
      return;
    }
    become(Mood::kStroll);
    self_.mood_until = now_ + ticks_in(1 + 1.3 * distance / self_.physique.walk_speed);
    stroll();
  }

  void stroll() {
    if (now_ >= self_.mood_until || level_distance(feet(), self_.goal) < 0.4) return rest();
    if (self_.controls.keys != Controls::kForward || each(4)) Navigator::head_for(self_, self_.goal, false);
  }

  // From its own side to the target's. Any nearer, and a low creature would be under a player's view.
  double reach() const { return 1.2 + 0.2 * self_.physique.height; }
  double gap_to(const Player& foe) const {
    return level_distance(feet(), foe.body.feet) - self_.physique.radius - foe.physique.radius;
  }
  bool can_strike(const Player& foe, double slack) const {
    const double above = foe.body.feet.y - feet().y;
    return gap_to(foe) <= reach() + slack && above < self_.physique.height + 0.6 &&
           above > -foe.physique.height - 0.3 && can_touch(around_.land, self_.bulk().eye(), foe.bulk());
  }

  void chase(const Player& foe) {
    if (can_strike(foe, 0)) return become(Mood::kAttack);
    if (each(kTicksPerGlance) && sees(foe)) self_.foe_seen_at = now_;
    const bool lost = now_ - self_.foe_seen_at > kMemoryTicks && !self_.navigator.knows_the_way();
    const bool thwarted = self_.navigator.ticks_thwarted() > kPatienceTicks;
    const bool led_away = glm::distance(feet(), self_.home) > kLeashBlocks;
    if (lost || thwarted || led_away || glm::distance(feet(), foe.body.feet) > 2 * kLeashBlocks) {
      if (thwarted) self_.calm_until = now_ + kSulkTicks;
      return become(Mood::kReturn);
    }
    self_.navigator.approach(self_, around_.land, foe.body.feet, true, now_);
  }

  bool attack(const Player& foe) {
    self_.foe_seen_at = now_;
    self_.controls = {0, look_towards(feet(), foe.body.feet)};
    if (gap_to(foe) > reach()) {
      self_.controls.keys = Controls::kForward | Controls::kRun;
    } else {
      if (gap_to(foe) < 0.75 * reach() && has_ground_behind()) self_.controls.keys = Controls::kBack;
      make_room();
    }

    // A blow that has begun is finished, and can be dodged.
    if (self_.blow_lands_at) {
      if (now_ < *self_.blow_lands_at) return false;
      self_.blow_lands_at.reset();
      return can_strike(foe, 0.4);
    }
    if (!can_strike(foe, 0.2) || glm::distance(feet(), self_.home) > kLeashBlocks + 4) {
      become(can_strike(foe, 0) ? Mood::kReturn : Mood::kChase);
    } else if (now_ >= self_.next_strike_at) {
      self_.show(msg::Gesture::kAttack);
      self_.blow_lands_at = now_ + kWindUpTicks;
      self_.next_strike_at = now_ + kTicksPerBlow;
    }
    return false;
  }

  bool has_ground_behind() const {
    Walkways ways(around_.land, self_.physique);
    const glm::dvec3 behind = feet() - self_.controls.look.direction();
    return ways.straight_towards(feet(), behind) == ways.spot_of(behind);
  }

  // A pack spreads round its prey, in place of standing in one spot.
  void make_room() {
    std::vector<Bulk>& others = around_.attackers;
    for (size_t i = others.size() - std::min(others.size(), kAttackersAvoided); i < others.size(); ++i) {
      const glm::dvec3 away = feet() - others[i].feet;
      if (glm::length(away) > 0.3 + self_.physique.radius + others[i].physique.radius) continue;
      const bool is_to_the_right = glm::cross(self_.controls.look.direction(), away).y < 0;
      self_.controls.keys = is_to_the_right ? Controls::kRight : Controls::kLeft;
    }
    others.push_back(self_.bulk());
  }

  void flee(const Player& foe) {
    const bool safe = glm::distance(feet(), foe.body.feet) > self_.kind->sight + 8;
    if (safe || now_ - self_.foe_seen_at > kLongestFlightTicks) {
      // What is timid by nature grazes on where it is; what was beaten goes home to recover.
      if (self_.kind->temper != Temper::kTimid) return become(Mood::kReturn);
      self_.home = feet();
      return rest();
    }
    if (now_ >= self_.mood_until || level_distance(feet(), self_.goal) < 1) {
      self_.mood_until = now_ + kTicksPerGlance;
      self_.goal = way_out(foe.body.feet);
    }
    Navigator::head_for(self_, self_.goal, true);
    if (level_distance(feet(), self_.goal) < 0.5) self_.controls.keys = 0;
  }

  glm::dvec3 way_out(glm::dvec3 threat) {
    Walkways ways(around_.land, self_.physique);
    const double away = look_towards(threat, feet()).yaw_degrees();
    glm::dvec3 best = feet();
    for (const double turn : {0, 40, -40, 85, -85}) {
      const glm::dvec3 wish = feet() + Look::from_degrees(away + turn, 0).direction() * 8.0;
      const glm::dvec3 end = ways.feet_at(ways.straight_towards(feet(), wish));
      if (level_distance(end, threat) > level_distance(best, threat)) best = end;
    }
    return best;
  }

  void go_home() {
    if (each(4)) self_.heal((self_.max_health + 49) / 50);
    // Where there is no way back, it settles down.
    if (self_.navigator.ticks_thwarted() > 2 * kPatienceTicks || now_ - self_.mood_since > kLongestReturnTicks) {
      self_.home = feet();
    }
    if (level_distance(feet(), self_.home) > 1.5 || std::abs(feet().y - self_.home.y) > 3) {
      return self_.navigator.approach(self_, around_.land, self_.home, true, now_);
    }
    self_.controls.keys = 0;
    if (self_.health == self_.max_health) rest();
  }

  Monster& self_;
  Surroundings& around_;
  Tick now_;
};

}  // namespace

Player* think(Monster& monster, Surroundings& around) {
  if (monster.health == monster.max_health) monster.damage_taken.clear();
  return Mind(monster, around).think();
}

void provoke(Monster& monster, const Player& attacker, Tick now) {
  const bool fighting = monster.mood == Mood::kChase || monster.mood == Mood::kAttack;
  // It turns on whoever has hurt it most.
  const auto harm_by = [&](EntityId id) { return monster.damage_taken.contains(id) ? monster.damage_taken[id] : 0; };
  if (!fighting || harm_by(attacker.id) > harm_by(monster.foe)) monster.foe = attacker.id;
  monster.foe_seen_at = now;
  if (monster.is_afraid()) {
    monster.become(Mood::kFlee, now);
  } else if (!fighting && glm::distance(monster.body.feet, monster.home) < kLeashBlocks - 4) {
    monster.become(Mood::kChase, now);
  }
}

}  // namespace wold
