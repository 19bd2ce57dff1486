// The life of one surface chunk near seed 1's spawn point, on one core.
#include <benchmark/benchmark.h>

#include "client/mesh/chunk_lights.hpp"
#include "client/mesh/mesher.hpp"
#include "server/worldgen/generator.hpp"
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

void chunk_light(benchmark::State& state) {
  const Sample sample;
  ChunkMesh mesh = mesh_chunk(sample.land, sample.position, {});
  while (state.KeepRunning()) benchmark::DoNotOptimize(light_chunk(sample.land, sample.position, mesh));
}
BENCHMARK(chunk_light)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace wold
