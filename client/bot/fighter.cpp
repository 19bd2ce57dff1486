#include "client/bot/fighter.hpp"

namespace wold {
namespace {

constexpr double kHuntBlocks = 40;

size_t best_in_hotbar(const Inventory& inventory, GearUse use) {
  size_t best = 0;
  for (size_t slot = 1; slot < kHotbarSlots; ++slot) {
    if (inventory.in_hand(slot).strength_as(use) > inventory.in_hand(best).strength_as(use)) best = slot;
  }
  return best;
}

}  // namespace

std::optional<Controls> fight(Client& client) {
  const Body& body = client.prediction().body();
  const glm::dvec3 eye = Bulk{body.feet}.eye();
  uint64_t quarry = 0;
  double nearest = kHuntBlocks;
  for (const auto& [id, other] : client.others().all()) {
    if (!other.is_monster() || other.dead()) continue;
    const double distance = other.bulk().distance_to(eye);
    if (distance >= nearest || !can_see(client.land(), eye, other.bulk())) continue;
    nearest = distance;
    quarry = id;
  }

  const size_t potion = best_in_hotbar(client.inventory(), GearUse::kPotion);
  if (client.vitals().health * 3 < client.vitals().max_health && client.unanswered() == 0 &&
      client.inventory().in_hand(potion).strength_as(GearUse::kPotion) > 0) {
    client.drink(potion);
  }
  if (quarry == 0) return std::nullopt;

  const Bulk target = client.others().find(quarry)->bulk();
  client.held_slot = best_in_hotbar(client.inventory(), GearUse::kWeapon);
  if (nearest < kStrikeBlocks && client.may_strike() && can_touch(client.land(), eye, target)) client.strike(quarry);
  uint32_t keys = nearest > kStrikeBlocks / 2 ? Controls::kForward | Controls::kRun : 0;
  if (keys != 0 && level_distance(body.velocity, glm::dvec3(0)) < 0.5) keys |= Controls::kJump;
  return Controls{keys, look_towards(body.feet, target.feet)};
}

}  // namespace wold
