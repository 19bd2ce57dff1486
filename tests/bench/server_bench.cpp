// The real server and real bots, each in its own process.
#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <thread>

#include "shared/base/statistics.hpp"
#include "shared/base/time.hpp"
#include "tests/bench/cpu_time.hpp"
#include "tests/support/live_server.hpp"

namespace wold {
namespace {

using namespace test;

void server_ready(benchmark::State& state) {
  while (state.KeepRunning()) {
    const Instant start = SteadyClock::now();
    const LiveServer server(std::vector<std::string>{});
    state.SetIterationTime(seconds_since(start));
  }
}
BENCHMARK(server_ready)->UseManualTime()->Iterations(10)->Unit(benchmark::kMillisecond);

// Argument: the side, in chunks, of the land that is stored. The memory is that with ten bots in.
void stored_world_ready(benchmark::State& state) {
  LiveServer server({"--seed=1", "--set=generator=hills", "--set=password_cost=minimal"});
  const int64_t last = state.range(0) * kChunkSize - 1;
  Process pregen({{program("woldctl"), "--world", server.world(), "pregen", "0", "-32", "0", std::to_string(last), "95",
                   std::to_string(last)}});
  while (pregen.running()) std::this_thread::sleep_for(std::chrono::milliseconds(100));
  while (state.KeepRunning()) {
    server.process().end_with(SIGTERM);
    const Instant start = SteadyClock::now();
    server.start();
    state.SetIterationTime(seconds_since(start));
  }
  run({{program("wold-bot"), "--connect", server.address().text(), "--count=10", "--seconds=2"}});
  state.counters["rss_mib"] = server.ask("status")["rss_mib"].get<double>();
  state.counters["file_mb"] = file_size(server.world() / "world.sqlite") / 1e6;
}
BENCHMARK(stored_world_ready)->Arg(38)->Arg(120)->UseManualTime()->Iterations(10)->Unit(benchmark::kMillisecond);

void server_idle(benchmark::State& state) {
  LiveServer server({"--seed=1", "--set=generator=hills"});
  const double before = cpu_seconds(server.process());
  const Instant start = SteadyClock::now();
  while (state.KeepRunning()) std::this_thread::sleep_for(std::chrono::seconds(10));
  state.counters["cpu_percent"] = 100 * (cpu_seconds(server.process()) - before) / seconds_since(start);
  state.counters["rss_mib"] = resident_mib(std::to_string(server.process().id()));
}
BENCHMARK(server_idle)->Iterations(1)->Unit(benchmark::kSecond);

void building_bots(benchmark::State& state) {
  const bool many = state.range(0) > 50;
  LiveServer server(
      {"--seed=1", "--set=generator=hills", many ? "--set=password_cost=minimal" : "--set=password_cost=normal"});
  while (state.KeepRunning()) {
    const Finished bots = run({{program("wold-bot"), "--connect", server.address().text(), "--scenario=build", "--json",
                                "--seconds=30", fmt::format("--count={}", state.range(0))}});
    const auto figures = nlohmann::json::parse(bots.output);
    for (const char* key : {"joined", "dropped", "login_s", "edits_acked"})
      state.counters[key] = figures.at(key).get<double>();
    state.counters["ack_p50_ms"] = figures["edit_ack_ms"]["p50"].get<double>();
    state.counters["ack_p99_ms"] = figures["edit_ack_ms"]["p99"].get<double>();
    state.counters["tick_p99_ms"] = server.ask("status")["tick_ms"]["p99"].get<double>();
  }
}
BENCHMARK(building_bots)->Arg(50)->Arg(200)->Iterations(1)->Unit(benchmark::kSecond);

void woldctl_script(benchmark::State& state) {
  constexpr int kCommands = 20'000;
  const LiveServer server({"--seed=1", "--set=generator=hills"});
  std::string script;
  for (int i = 0; i < kCommands; ++i) script += fmt::format("setblock {} 70 {} brick\n", i % 200, i / 200);
  while (state.KeepRunning()) server.woldctl({}, script);
  state.SetItemsProcessed(kCommands);
}
BENCHMARK(woldctl_script)->UseRealTime()->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace wold
