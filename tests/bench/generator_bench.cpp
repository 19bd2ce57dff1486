// What `wilds` costs on one core.
#include <benchmark/benchmark.h>

#include "server/worldgen/generator.hpp"
#include "shared/voxel/chunk_codec.hpp"

namespace wold {
namespace {

// 480×160×480 blocks from y = -32 around the spawn point of a new seed each time, with nothing cached.
void wilds_generate(benchmark::State& state) {
  std::vector<Chunk> chunks;
  for (int seed = 1; state.KeepRunning(); ++seed) {
    state.PauseTiming();
    const ChunkPos spawn = chunk_of(make_generator("wilds", 1, seed)->find_spawn());
    state.ResumeTiming();
    const auto wilds = make_generator("wilds", 1, seed);
    BlockBox{{-7, -1, -7}, {7, 3, 7}}.for_each_block([&](glm::ivec3 at) {
      chunks.push_back(wilds->generate(ChunkPos{spawn.x, 0, spawn.z} + at));
    });
  }
  double bytes = 0;
  for (const Chunk& chunk : chunks) bytes += encode_chunk(chunk).size();
  state.counters["bytes"] = bytes / chunks.size();
  state.SetItemsProcessed(static_cast<int64_t>(chunks.size()));
}
BENCHMARK(wilds_generate)->Unit(benchmark::kMillisecond)->Iterations(5);

void wilds_landscape(benchmark::State& state) {
  const auto wilds = make_generator("wilds", 1, 1);
  for (int i = 0; state.KeepRunning(); ++i) benchmark::DoNotOptimize(wilds->landscape(i % 512 * 16, i / 512 * 16));
}
BENCHMARK(wilds_landscape)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace wold
