// What `wilds` and its noise cost.
#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include "server/worldgen/generator.hpp"
#include "shared/noise/simplex3.hpp"
#include "tests/bench/cpu_time.hpp"
#include "tests/bench/peer.hpp"
#include "tests/support/live_server.hpp"

namespace wold {
namespace {

using namespace test;

// The real server generates and saves 480×160×480 blocks from y = -32: around the spawn point and at two more places
// on land, for three seeds, each in a new world. Its CPU time counts from the command to the end of the process.
void pregen(benchmark::State& state) {
  double chunks = 0;
  double seconds = 0;
  double bytes = 0;
  double slowest = INFINITY;
  while (state.KeepRunning()) {
    for (int run = 0; run < 9; ++run) {
      const int seed = 1 + run / 3;
      const auto wilds = make_generator("wilds", 1, seed);
      BlockPos middle = wilds->find_spawn() + BlockPos(3000, 0, 2000) * (run % 3);
      while (wilds->landscape(middle.x, middle.z).height < 0) middle.x += 500;
      const BlockPos low = (chunk_of(middle) + glm::ivec3(-7, 0, -7)).origin();
      LiveServer server({fmt::format("--seed={}", seed)});
      const double before = cpu_seconds(server.process());
      const double made =
          server.ask(fmt::format("pregen {} -32 {} {} 127 {}", low.x, low.z, low.x + 479, low.z + 479)).at("chunks");
      const double spent = cpu_seconds_until_stopped(server.process()) - before;
      chunks += made;
      seconds += spent;
      slowest = std::min(slowest, made / spent);
      bytes += file_size(server.world() / "world.sqlite");
    }
  }
  state.counters["chunks_per_cpu_s"] = chunks / seconds;
  state.counters["slowest_chunks_per_cpu_s"] = slowest;
  state.counters["bytes_per_chunk"] = bytes / chunks;
  if (const auto peer = measure_peer({"gen"})) {
    for (const std::string key : {"chunks_per_cpu_s", "bytes_per_chunk"}) {
      state.counters["peer_" + key] = peer->at(key).get<double>();
    }
  }
}
BENCHMARK(pregen)->Iterations(1)->Unit(benchmark::kSecond);

// Argument: whether by vectors, or else point by point.
void simplex_3d(benchmark::State& state) {
  constexpr int kPoints = 4096;
  std::array<std::vector<double>, 3> points;
  BlockBox{BlockPos(0), BlockPos(15)}.for_each_block([&](BlockPos at) {
    for (int axis = 0; axis < 3; ++axis) points[axis].push_back(at[axis] * 0.13 - 0.7 * axis);
  });
  std::vector<float> values(kPoints);
  while (state.KeepRunning()) {
    if (state.range(0) != 0) {
      simplex3(1, points[0].data(), points[1].data(), points[2].data(), values);
    } else {
      for (int i = 0; i < kPoints; ++i) values[i] = simplex3(1, points[0][i], points[1][i], points[2][i]);
    }
    benchmark::ClobberMemory();
  }
  state.SetItemsProcessed(state.iterations() * kPoints);
}
BENCHMARK(simplex_3d)->ArgName("vectors")->Arg(0)->Arg(1)->Unit(benchmark::kMicrosecond);

void wilds_landscape(benchmark::State& state) {
  const auto wilds = make_generator("wilds", 1, 1);
  for (int i = 0; state.KeepRunning(); ++i) benchmark::DoNotOptimize(wilds->landscape(i % 512 * 16, i / 512 * 16));
}
BENCHMARK(wilds_landscape)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace wold
