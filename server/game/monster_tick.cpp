#include "server/game/monster_tick.hpp"

#include "server/game/combat.hpp"
#include "server/monsters/mind.hpp"

namespace wold {
namespace {

constexpr Tick kCorpseTicks = ticks_in(3);
constexpr Tick kTicksPerSave = ticks_in(5);
// One at rest only has to find out, soon, that its floor has gone.
constexpr Tick kTicksPerRestingStep = 8;
constexpr int kLandHeldBlocks = 16;
constexpr int kBlocksPerRenewal = 4;

void hold_land(Monster& monster, World& world) {
  const BlockPos at = block_at(monster.body.feet);
  const glm::ivec3 moved = glm::abs(at - monster.land_held_at);
  if (!monster.land.empty() && std::max({moved.x, moved.y, moved.z}) < kBlocksPerRenewal) return;
  monster.land = world.hold(BlockBox{at, at}.grown(kLandHeldBlocks));
  monster.land_held_at = at;
}

void move(Monster& monster, const BlockSource& land, Tick turn) {
  const bool resting = monster.controls.keys == 0 && monster.body.on_ground && monster.body.velocity == glm::dvec3(0);
  const bool skips = resting && turn % kTicksPerRestingStep != 0;
  skips ? monster.stand_still() : monster.take_step(land);
}

}  // namespace

void run_monsters(Game& game) {
  if (game.now % kStepsPerSecond == 0) game.monsters.follow(game.players, game.world);
  // Players cannot strike back while nothing can be saved.
  if (!game.store.takes_more()) return;

  Surroundings around{game.world, game.players, game.players.grid(), game.now};
  std::vector<EntityId> decayed;
  for (auto& [id, monster] : game.monsters.all()) {
    if (!monster.active) continue;
    const Tick turn = staggered(game.now, id);
    if (monster.kept) hold_land(monster, game.world);
    if (!monster.dead()) {
      if (Player* victim = think(monster, around)) land_blow(monster, *victim);
      game.paths.consider(monster);
    }
    move(monster, game.world, turn);
    monster.live(game.world, game.now);
    if (monster.dead() && !monster.died_at) settle_death(game, monster);
    if (monster.died_at && game.now - *monster.died_at >= kCorpseTicks) decayed.push_back(id);
    if (turn % kTicksPerSave == 0) game.monsters.save(monster);
  }
  for (const EntityId id : decayed) game.monsters.remove(id);
  game.paths.work(game.monsters, game.world, game.now);

  if (game.settings.monsters) {
    game.spawner.tick({game.world, game.players, around.players_by_place, game.record, *game.generator}, game.now);
  }
}

}  // namespace wold
