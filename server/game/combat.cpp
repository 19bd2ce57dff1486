#include "server/game/combat.hpp"

#include "server/monsters/mind.hpp"
#include "shared/base/calendar.hpp"

namespace wold {
namespace {

constexpr int kBareHandDamage = 7;
// Blows that the network has bunched may come this much early, but no more often on the whole.
constexpr Tick kCooldownSlackTicks = 4;
// For a camera and a target that follow the drawn surface.
constexpr double kReachSlack = 0.7;

int damage_of(const Player& player, uint32_t slot) {
  const int weapon = player.inventory().in_hand(slot).strength_as(GearUse::kWeapon);
  return at_level(std::max(weapon, kBareHandDamage), player.level());
}

void enter_combat(const Player& player) {
  player.account->record.fought_unix_ms = unix_ms_now();
}

void wound(Player& victim, int damage, const Creature& attacker, const std::string& attacker_name) {
  enter_combat(victim);
  const int absorbed = damage * victim.inventory().worn().strength_as(GearUse::kArmour) / 100;
  if (victim.hurt(damage - absorbed, "was killed by " + attacker_name) > 0) victim.knock_back_from(attacker.body.feet);
}

Refusal check_aim(const Game& game, const Player& player, const Creature& target, uint32_t seen_step) {
  const glm::dvec3 eye = player.bulk().eye();
  const Bulk seen = target.bulk_at_step(seen_step);
  if (seen.distance_to(eye) > kStrikeBlocks + kReachSlack) return "That is too far away.";
  if (!can_touch(game.world, eye, seen)) return "Something is in the way.";
  return std::nullopt;
}

Refusal strike_player(Game& game, Player& player, Player& victim, const msg::Strike& strike) {
  if (!game.settings.pvp) return "Players cannot hurt each other in this world.";
  if (player.creative) return "Nobody hurts another player from creative mode.";
  const SpawnArea sanctuary = game.spawn_area();
  if (sanctuary.contains(block_at(victim.body.feet)) || sanctuary.contains(block_at(player.body.feet))) {
    return "Nobody fights near the spawn point.";
  }
  if (!victim.is_fair_game()) return victim.name() + " cannot be hurt just now.";
  if (Refusal refusal = check_aim(game, player, victim, strike.seen_step)) return refusal;
  enter_combat(player);
  wound(victim, damage_of(player, strike.slot), player, player.name());
  return std::nullopt;
}

Refusal strike_monster(Game& game, Player& player, Monster& monster, const msg::Strike& strike) {
  if (Refusal refusal = check_aim(game, player, monster, strike.seen_step)) return refusal;
  enter_combat(player);
  const int damage = monster.hurt(damage_of(player, strike.slot), "was slain");
  // What is done in creative mode earns nothing, also once it is over.
  if (!player.creative) monster.damage_taken[player.id] += damage;
  monster.knock_back_from(player.body.feet);
  if (monster.dead()) {
    settle_death(game, monster);
  } else {
    provoke(monster, player, game.now);
    game.monsters.save(monster);
  }
  return std::nullopt;
}

struct Fighter {
  Player* player;
  int damage;
  msg::Reward reward;
};

void owe(AccountRecord& account, Item item) {
  const auto found = std::ranges::find(account.owed, item, &Owed::item);
  ++(found != account.owed.end() ? *found : account.owed.emplace_back(Owed{item})).count;
}

// By lot, weighted by the damage done. One who has no room passes it on; if nobody has any, the winner is owed it.
void award(std::vector<Fighter>& fighters, Item item, std::minstd_rand& chance) {
  const auto has_room = [&](const Fighter& fighter) { return fighter.player->inventory().room_for(item) > 0; };
  const bool fits = std::ranges::any_of(fighters, has_room);
  std::vector<int> weights;
  weights.reserve(fighters.size());
  for (const Fighter& fighter : fighters) weights.push_back(!fits || has_room(fighter) ? fighter.damage : 0);
  Fighter& winner = fighters[std::discrete_distribution<size_t>(weights.begin(), weights.end())(chance)];
  if (!winner.player->inventory().add(item)) {
    owe(winner.player->account->record, item);
    winner.reward.left_behind = true;
  }
  std::vector<Stack>& drops = winner.reward.drops;
  if (drops.empty() || drops.back().item != item) drops.push_back({item});
  ++drops.back().count;
}

}  // namespace

Refusal apply(Game& game, Player& player, const msg::Strike& strike) {
  if (!game.store.takes_more()) return kCannotSave;
  if (game.now < player.next_strike_at) return "You are striking too fast.";
  player.next_strike_at = std::max(player.next_strike_at, game.now - kCooldownSlackTicks) + kStrikeSteps;
  player.show(msg::Gesture::kAttack);

  Player* other = game.players.with_id(strike.target);
  Monster* monster = game.monsters.with_id(strike.target);
  if (other != nullptr || monster != nullptr) player.grace_ticks = 0;
  if (other != nullptr && other != &player) return strike_player(game, player, *other, strike);
  if (monster != nullptr && !monster->dead()) return strike_monster(game, player, *monster, strike);
  // The air, or something that another has just killed.
  return std::nullopt;
}

Refusal apply(Game& game, Player& player, const msg::Drink& drink) {
  if (!game.store.takes_more()) return kCannotSave;
  const Item item = player.inventory().in_hand(drink.slot);
  if (item.strength_as(GearUse::kPotion) == 0) return "You do not hold a potion.";
  if (player.health == player.max_health) return "You are not hurt.";
  player.inventory().take(drink.slot, item);
  player.heal(player.max_health * item.strength_as(GearUse::kPotion) / 100);
  game.players.save(player);
  return std::nullopt;
}

void land_blow(Monster& monster, Player& victim) {
  const std::string& kind = monster.kind->name;
  const bool vowel = std::string_view("aeiou").find(kind.front()) != std::string_view::npos;
  wound(victim, at_level(monster.kind->damage, monster.level), monster, (vowel ? "an " : "a ") + kind);
}

void settle_death(Game& game, Monster& monster) {
  monster.died_at = game.now;
  monster.become(Mood::kIdle, game.now);
  game.monsters.strike_off(monster.id);

  std::vector<Fighter> fighters;
  int64_t total_damage = 0;
  for (const auto& [id, damage] : monster.damage_taken) {
    Player* player = game.players.with_id(id);
    if (player == nullptr || player->creative) continue;
    fighters.push_back({player, damage, {monster.kind->name}});
    total_damage += damage;
  }
  if (total_damage == 0) return;

  for (const MonsterKind::Drop& drop : monster.kind->drops) {
    if (!std::bernoulli_distribution(drop.chance)(monster.chance)) continue;
    for (int i = 0; i < drop.count; ++i) award(fighters, drop.item, monster.chance);
  }
  // Rounding the running sum makes the shares add up to the whole.
  const int64_t experience = int64_t{monster.kind->experience} * monster.level;
  int64_t damage_so_far = 0;
  int64_t given = 0;
  for (Fighter& fighter : fighters) {
    damage_so_far += fighter.damage;
    fighter.reward.experience =
        static_cast<int>((experience * damage_so_far + total_damage / 2) / total_damage - given);
    given += fighter.reward.experience;
    game.players.add_experience(*fighter.player, fighter.reward.experience);
    fighter.player->news.emplace_back(std::move(fighter.reward));
  }
}

}  // namespace wold
