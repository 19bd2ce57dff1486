#pragma once

#include <unordered_set>

#include "server/world/water_rules.hpp"
#include "server/world/world.hpp"

namespace wold {

// Moves the water that a change has stirred, until it is at rest again. For the simulation thread.
//
// A chunk that has work waiting is marked in the store, in the batch of the change that caused it. After a restart,
// the marked chunks are searched for water that is not at rest.
class WaterFlow {
 public:
  // How many chunks sideways from an edit a flood may load land. Beyond, it goes on where somebody else loads it.
  static constexpr int kReachChunks = 4;
  static constexpr int kBlocksPerTick = 6000;

  WaterFlow(World& world, Store& store, MayFlow may_flow);

  // Gives the number of blocks that it looked at, or a like cost.
  int tick();
  // With all that has changed, before the batch is submitted.
  void notice(const World::Changes& changes);
  // For a stack at whose borders MayFlow now answers differently. Only its loaded chunks are searched.
  void reconsider(ChunkPos stack);

  size_t unsettled() const { return unsettled_.size(); }

 private:
  struct Unsettled {
    int reach = 0;
    bool searches = false;  // all of the chunk and its rim
    std::vector<uint16_t> stirred;
    uint64_t due_at = 0;
    std::vector<ChunkHold> land;
  };

  Unsettled& unsettle(ChunkPos position, int reach);
  void stir(BlockReader& blocks, BlockPos at, ChunkPos from, int reach);
  bool has_land(ChunkPos position, Unsettled& chunk);
  void search(ChunkPos position, Unsettled& chunk);
  void flow(ChunkPos position, Unsettled& chunk);
  bool fills_basin(BlockPos at, Unsettled& chunk, std::unordered_set<BlockPos, PositionHash>& tried);

  World& world_;
  Store& store_;
  MayFlow may_flow_;
  std::unordered_map<ChunkPos, Unsettled> unsettled_;
  std::deque<ChunkPos> turns_;
  // Those that the last tick worked on or changed, with their reach.
  std::unordered_map<ChunkPos, int> worked_;
  uint64_t now_ = 0;
  size_t holding_ = 0;
  int spent_ = 0;
};

}  // namespace wold
