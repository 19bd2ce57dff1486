// Monsters in the real server, on seed 1's hills.
#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <fstream>
#include <thread>

#include "tests/support/live_server.hpp"

namespace wold {
namespace {

using namespace test;

constexpr BlockPos kSpawn(336, 23, 336);

void start_with(LiveServer& server, const char* monster_file) {
  server.ask("stop");
  std::ofstream(server.world() / "monsters.toml") << monster_file;
  server.start();
  std::string script;
  for (int site = 0; site < 100; ++site) {
    script += fmt::format("spawn wolf {} {} {} 10\n", kSpawn.x + site % 10 * 12 - 54, kSpawn.y,
                          kSpawn.z + site / 10 * 12 - 54);
  }
  server.woldctl({}, script);
}

void report(benchmark::State& state, const LiveServer& server) {
  const nlohmann::json status = server.ask("status");
  state.counters["monsters"] = status["monsters"].get<double>();
  state.counters["monsters_ms"] = status["systems_ms"]["monsters"].get<double>();
  state.counters["tick_p50_ms"] = status["tick_ms"]["p50"].get<double>();
  state.counters["tick_p99_ms"] = status["tick_ms"]["p99"].get<double>();
  const nlohmann::json sample = server.ask("monsters").at("monsters");
  for (const nlohmann::json& monster : sample) {
    state.counters["percent_" + monster["mood"].get<std::string>()] += 100.0 / sample.size();
  }
}

// They never rest, so all of them walk all the time.
void walking_monsters(benchmark::State& state) {
  LiveServer server({"--seed=1", "--set=generator=hills"});
  start_with(server, "[wolf]\nrest_seconds = 0\n");
  while (state.KeepRunning()) std::this_thread::sleep_for(std::chrono::seconds(15));
  report(state, server);
}
BENCHMARK(walking_monsters)->Iterations(1)->Unit(benchmark::kSecond);

// The same thousand, harmless and tough, with 20 bots among them to chase and to be told of every move.
void fighting_monsters(benchmark::State& state) {
  LiveServer server({"--seed=1", "--set=generator=hills", "--set=spawn_radius=50", "--set=password_cost=minimal",
                     "--set=monsters=false"});
  start_with(server, "[wolf]\nrest_seconds = 0\ndamage = 0\nhealth = 100000\n");
  const Process bots(
      {{program("wold-bot"), "--connect", server.address().text(), "--scenario=fight", "--count=20", "--seconds=60"}});
  while (state.KeepRunning()) std::this_thread::sleep_for(std::chrono::seconds(15));
  report(state, server);
}
BENCHMARK(fighting_monsters)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace wold
