#include "server/upkeep/chunk_repair.hpp"

#include <bitset>

#include "server/store/archive.hpp"
#include "server/upkeep/world_check.hpp"
#include "shared/base/error.hpp"
#include "shared/voxel/chunk_codec.hpp"

namespace wold {
namespace {

constexpr size_t kMostChunks = 4096;

bool are_one_world(Archive& first, Archive& second) {
  const auto a = first.world();
  const auto b = second.world();
  return a && b && a->seed == b->seed && a->generator == b->generator && a->generator_version == b->generator_version;
}

std::optional<Chunk> sound_copy(Archive& backup, ChunkPos position) {
  try {
    const auto stored = backup.chunk(position);
    return stored ? std::optional(decode_chunk(*stored)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

// Each block becomes what the newest act left it. Doing an act again that the backup already has does no harm, so this
// does not rely on the clock, or on the two histories' numbering.
void redo_history(Archive& world, ChunkPos position, Chunk& chunk) {
  std::bitset<kChunkVolume> settled;
  world.for_each_act(position, [&](const HistoryRecord& act) {
    for (const BlockChange change : act.changes) {
      if (change.index >= kChunkVolume || settled[change.index]) continue;
      settled[change.index] = true;
      chunk.set(change.index, change.after);
    }
    return !settled.all();
  });
}

}  // namespace

RepairPlan plan_repair(const std::filesystem::path& world_file, const std::filesystem::path& backup, Meter& meter) {
  Archive copies(backup);
  Archive world(world_file);
  if (!are_one_world(world, copies)) {
    throw Error("{} has another seed or generator. Choose a backup of this world.", backup.string());
  }
  const WorldCheck check = check_world(world_file, meter);
  RepairPlan plan{.faults = check.faults};
  size_t rebuilt = 0;
  for (const WorldCheck::Damage& damage : check.damaged) {
    meter.report(1);
    if (rebuilt == kMostChunks) {
      ++plan.left_for_later;
      continue;
    }
    plan.chunks.push_back({damage.chunk});
    std::optional<Chunk> chunk = sound_copy(copies, damage.chunk);
    if (!chunk) continue;
    redo_history(world, damage.chunk, *chunk);
    plan.chunks.back().encoded = encode_chunk(*chunk);
    ++rebuilt;
  }
  return plan;
}

}  // namespace wold
