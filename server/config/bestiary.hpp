#pragma once

#include <filesystem>
#include <map>

#include "shared/content/biomes.hpp"
#include "shared/content/items.hpp"
#include "shared/physics/movement.hpp"

namespace wold {

// The values here are what a kind gets for the keys that it leaves out.
struct MonsterKind {
  enum class Temper { kHostile, kDefensive, kTimid };
  enum class Where { kSurface, kUnderground, kAnywhere };
  enum class When { kDay, kNight, kAlways };
  struct Drop {
    Item item;
    double chance = 1;
    int count = 1;
  };

  std::string name;
  std::string model;
  Physique physique{0.4, 1, 1.3, 5};
  int health = 30;
  int damage = 5;
  Temper temper = Temper::kHostile;
  double sight = 14;
  double flees_below = 0;  // a share of full health
  double rest_seconds = 4;
  int experience = 10;
  int spawn_weight = 0;
  std::vector<Block> spawn_on;      // none means any natural ground
  std::vector<Biome> spawn_biomes;  // none means all; they do not count underground
  Where spawn_where = Where::kSurface;
  When spawn_when = When::kAlways;  // on the surface; it is always dark below
  int spawn_from_level = 1;
  std::vector<Drop> drops;
};

// The kinds of monster. A kind's address is stable.
class Bestiary {
 public:
  // The built-in kinds, with the world's monsters.toml over them if it has one.
  static Bestiary for_world(const std::filesystem::path& folder);

  // Adds the file's kinds, and changes the keys that it gives of known ones. Throws an Error with file and line.
  void read(const std::filesystem::path& file);

  // A kind that the other lacks stays, since its monsters may be about.
  void update_from(const Bestiary& other) {
    for (const auto& [name, kind] : other.kinds_) kinds_[name] = kind;
  }

  const std::map<std::string, MonsterKind>& kinds() const { return kinds_; }
  const MonsterKind* find(std::string_view name) const;
  // Throws an Error that suggests the nearest.
  const MonsterKind& named(std::string_view name) const;

 private:
  std::map<std::string, MonsterKind> kinds_;
};

}  // namespace wold
