#pragma once

#include "server/config/settings.hpp"
#include "server/monsters/monsters.hpp"
#include "server/worldgen/generator.hpp"

namespace wold {

// One more for every 250 blocks from the spawn point.
int monster_level_at(glm::dvec3 feet, BlockPos spawn);

// The nearest room to stand within `reach` above or below a block. The land there has to have arrived.
std::optional<glm::dvec3> standing_room_near(const BlockSource& land, const Physique& physique, BlockPos at, int reach);
// Likewise, afloat.
std::optional<glm::dvec3> floating_room_near(const BlockSource& land, const Physique& physique, BlockPos at, int reach);

// Brings monsters into the land around the players, unseen.
class Spawner {
 public:
  struct Scene {
    const LitSource& land;
    const Players& players;
    const CellGrid<Player*>& players_by_place;
    const WorldRecord& world;
    const Generator& generator;
  };

  Spawner(Monsters& monsters, const Bestiary& bestiary, const Settings& settings, uint32_t seed)
      : monsters_(monsters), bestiary_(bestiary), settings_(settings), chance_(seed) {}

  // Tries a few places, near players whose turn it is.
  void tick(const Scene& scene, Tick now);

 private:
  void try_near(const Scene& scene, const Player& player);
  const MonsterKind* choose_kind(Block ground, Biome biome, bool underground, bool night, int level);
  double random(double least, double most) { return std::uniform_real_distribution(least, most)(chance_); }

  Monsters& monsters_;
  const Bestiary& bestiary_;
  const Settings& settings_;
  std::minstd_rand chance_;
};

}  // namespace wold
