#pragma once

#include <optional>

#include "shared/content/blocks.hpp"

namespace wold {

enum class GearUse : uint8_t { kPotion, kWeapon, kArmour, kPick, kAxe, kShovel };

// What can be carried but not placed.
struct GearKind {
  std::string_view name;
  GearUse use;
  // Per cent of full health restored, damage dealt, per cent of a blow absorbed, or times as fast as a bare hand.
  int strength;
};

// Worlds and the wire hold each one's place in this list: add at the end.
inline constexpr auto kGearKinds = std::to_array<GearKind>({
    {"healing_potion", GearUse::kPotion, 50},
    {"club", GearUse::kWeapon, 12},
    {"iron_sword", GearUse::kWeapon, 18},
    {"crystal_sword", GearUse::kWeapon, 28},
    {"hide_armour", GearUse::kArmour, 20},
    {"iron_armour", GearUse::kArmour, 45},
    {"wooden_pick", GearUse::kPick, 2},
    {"stone_pick", GearUse::kPick, 4},
    {"iron_pick", GearUse::kPick, 6},
    {"crystal_pick", GearUse::kPick, 10},
    {"wooden_axe", GearUse::kAxe, 2},
    {"stone_axe", GearUse::kAxe, 4},
    {"iron_axe", GearUse::kAxe, 6},
    {"wooden_shovel", GearUse::kShovel, 2},
    {"stone_shovel", GearUse::kShovel, 3},
    {"iron_shovel", GearUse::kShovel, 5},
});

// Anything that a slot holds: a block, under its own id, or gear, from kFirstGearId up. Air is nothing.
class Item {
 public:
  static constexpr uint16_t kFirstGearId = 0x8000;

  constexpr Item(Block block = Block::kAir) : id_(static_cast<uint16_t>(block)) {}
  static constexpr Item with_id(uint32_t id) { return static_cast<Block>(id); }

  constexpr uint16_t id() const { return id_; }
  // Null for a block. Gear from a newer server counts as a `damaged` block.
  constexpr const GearKind* gear() const {
    const size_t index = size_t{id_} - kFirstGearId;
    return index < kGearKinds.size() ? &kGearKinds[index] : nullptr;
  }
  // Air for gear.
  constexpr Block block() const { return gear() != nullptr ? Block::kAir : static_cast<Block>(id_); }
  constexpr std::string_view name() const { return gear() != nullptr ? gear()->name : kind_of(block()).name; }
  // 0 unless it is gear of that use.
  constexpr int strength_as(GearUse use) const {
    const GearKind* kind = gear();
    return kind != nullptr && kind->use == use ? kind->strength : 0;
  }

  bool operator==(const Item&) const = default;

 private:
  uint16_t id_;
};

// All that a player can come by: blocks, then gear.
std::vector<Item> holdable_items();
// What creative mode offers: those, and water.
std::vector<Item> creative_items();

// Of the holdable ones.
std::vector<std::string> item_names();

// One of those, by name in any letter case. Throws an Error otherwise.
Item item_named(std::string_view name);

}  // namespace wold
