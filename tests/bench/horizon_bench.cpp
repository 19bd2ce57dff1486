// What the 16 km horizon and the land cache cost, at the spawn points of new worlds.
#include <benchmark/benchmark.h>

#include "client/render/render_settings.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/sightseer.hpp"
#include "tests/support/virtual_display.hpp"

namespace wold {
namespace {

using namespace test;

std::vector<std::string> new_world(int64_t seed) {
  return {"--seed=" + std::to_string(seed), "--set=spawn_radius=0", "--set=monsters=false"};
}

// From connecting until the last chunk and tile, and then the same again from the cache.
void horizon_arrival(benchmark::State& state) {
  const LiveServer server(new_world(state.range(0)));
  const TempFolder cache;
  const auto visit = [&](const std::string& which, float horizon) {
    const Instant start = SteadyClock::now();
    Sightseer visitor(server.address(), {cache.path()}, 192, horizon);
    state.counters[which + "_s"] = seconds_since(start);
    state.counters[which + "_kB"] = visitor.bytes() / 1e3;
    return visitor->connection().horizon_bytes();
  };
  while (state.KeepRunning()) {
    const size_t horizon_bytes = visit("first", 16'000);
    state.counters["horizon_kB"] = horizon_bytes / 1e3;
    visit("second", 16'000);
  }
}
BENCHMARK(horizon_arrival)->DenseRange(1, 3)->Iterations(1)->Unit(benchmark::kSecond);

// The real client with and without it, in turns. The best of three of each counts, as the machine is noisy.
void horizon_frame(benchmark::State& state) {
  const char* quality = kQualityNames.at(state.range(0));
  const LiveServer server(new_world(1));
  const VirtualDisplay display({1280, 720});
  while (state.KeepRunning()) {
    for (int round = 0; round < 6; ++round) {
      const bool far = round % 2 == 0;
      Process::Launch launch =
          display.client({"--connect", server.address().text(), "--name=ann", "--view=128", "--bench=4", "--quality",
                          quality, far ? "--horizon=16000" : "--horizon=0"});
      std::erase(launch.arguments, "--gl-debug");
      const auto figures = nlohmann::json::parse(run(launch).output);
      if (round == 0) state.counters["first_fill_s"] = figures.at("fill_s").get<double>();
      for (const std::string key : {"frame_ms", "rss_mib", "triangles"}) {
        const auto value = figures.at(key).get<double>();
        double& best = state.counters[far ? key : key + "_without"].value;
        best = round < 2 ? value : std::min(best, value);
      }
      if (far) state.counters["ms_horizon"] = figures.at("passes_ms").at("horizon").get<double>();
    }
  }
  state.SetLabel(quality);
}
BENCHMARK(horizon_frame)->DenseRange(0, 2)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace wold
