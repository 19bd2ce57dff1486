// The life of a surface chunk near seed 1's spawn point, on one core.
#include <benchmark/benchmark.h>

#include "client/mesh/chunk_lights.hpp"
#include "client/mesh/mesher.hpp"
#include "server/worldgen/generator.hpp"
#include "shared/base/statistics.hpp"
#include "shared/base/time.hpp"
#include "shared/voxel/chunk_codec.hpp"
#include "tests/support/test_land.hpp"

namespace wold {
namespace {

struct Sample {
  Sample() {
    box_of(position).grown(1).for_each_chunk([&](ChunkPos near) { land.chunks[near] = hills->generate(near); });
  }

  std::unique_ptr<Generator> hills = make_generator("hills", 1, 1);
  ChunkPos position = chunk_of(hills->find_spawn());
  test::TestLand land;
  const Chunk& chunk = land.chunks[position];
};

void chunk_generate(benchmark::State& state) {
  const Sample sample;
  while (state.KeepRunning()) benchmark::DoNotOptimize(sample.hills->generate(sample.position));
}
BENCHMARK(chunk_generate)->Unit(benchmark::kMicrosecond);

void chunk_encode(benchmark::State& state) {
  const Sample sample;
  while (state.KeepRunning()) benchmark::DoNotOptimize(encode_chunk(sample.chunk));
  state.counters["bytes"] = encode_chunk(sample.chunk).size();
}
BENCHMARK(chunk_encode)->Unit(benchmark::kMicrosecond);

void chunk_decode(benchmark::State& state) {
  const std::string bytes = encode_chunk(Sample().chunk);
  while (state.KeepRunning()) benchmark::DoNotOptimize(decode_chunk(bytes));
}
BENCHMARK(chunk_decode)->Unit(benchmark::kMicrosecond);

void chunk_mesh(benchmark::State& state) {
  const Sample sample;
  while (state.KeepRunning()) benchmark::DoNotOptimize(mesh_chunk(sample.land, sample.position, {}));
}
BENCHMARK(chunk_mesh)->Unit(benchmark::kMicrosecond);

// The 64 chunks that hold the ground around the spawn point, with their water, trees and caves.
void surface_chunks_mesh(benchmark::State& state, const char* name) {
  const auto generator = make_generator(name, newest_generator_version(name), 1);
  const BlockPos spawn = generator->find_spawn();
  test::TestLand land;
  std::vector<ChunkPos> surface;
  BlockBox{{-4, 0, -4}, {3, 0, 3}}.for_each_block([&](glm::ivec3 offset) {
    const BlockPos at = spawn + offset * kChunkSize;
    surface.push_back(chunk_of({at.x, generator->ground_height(at.x, at.z) - 1, at.z}));
    box_of(surface.back()).grown(1).for_each_chunk([&](ChunkPos near) {
      if (!land.chunks.contains(near)) land.chunks[near] = generator->generate(near);
    });
  });
  std::vector<double> samples;
  while (state.KeepRunning()) {
    const Instant start = SteadyClock::now();
    benchmark::DoNotOptimize(mesh_chunk(land, surface[samples.size() % surface.size()], {}));
    samples.push_back(1000 * seconds_since(start));
  }
  state.counters["median_ms"] = percentile(samples, 0.5);
  state.counters["p90_ms"] = percentile(samples, 0.9);
}
BENCHMARK_CAPTURE(surface_chunks_mesh, hills, "hills")->Iterations(64 * 20)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(surface_chunks_mesh, wilds, "wilds")->Iterations(64 * 20)->Unit(benchmark::kMicrosecond);

void chunk_light(benchmark::State& state) {
  const Sample sample;
  ChunkMesh mesh = mesh_chunk(sample.land, sample.position, {});
  while (state.KeepRunning()) benchmark::DoNotOptimize(light_chunk(sample.land, sample.position, mesh));
}
BENCHMARK(chunk_light)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace wold
