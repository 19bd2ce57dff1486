// Long commands in the real server, while 20 bots build.
#include <benchmark/benchmark.h>

#include <thread>

#include "shared/base/time.hpp"
#include "tests/support/live_server.hpp"

namespace wold {
namespace {

using namespace test;

void long_commands(benchmark::State& state) {
  const LiveServer server({"--seed=1", "--set=generator=hills", "--set=password_cost=minimal"});
  const Process bots(
      {{program("wold-bot"), "--connect", server.address().text(), "--scenario=build", "--count=20", "--seconds=300"}});
  // The tick's figures cover ten seconds, so they are read at least that often, and each command starts afresh.
  const auto measure = [&](const std::string& name, const std::vector<std::string>& words) {
    std::this_thread::sleep_for(std::chrono::seconds(10));
    std::vector<std::string> arguments{program("woldctl"), "--world", server.world(), "--json"};
    arguments.insert(arguments.end(), words.begin(), words.end());
    const Instant start = SteadyClock::now();
    Process command({arguments});
    for (bool running = true; running;) {
      const Instant read_at = SteadyClock::now();
      while ((running = command.running()) && seconds_since(read_at) < 5)
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
      state.counters[name + "_s"] = seconds_since(start);
      const nlohmann::json ticks = server.ask("status").at("tick_ms");
      for (const char* figure : {"p99", "max"}) {
        benchmark::Counter& worst = state.counters[name + "_tick_" + figure + "_ms"];
        worst = std::max(worst.value, ticks.at(figure).get<double>());
      }
    }
    const auto answer = nlohmann::json::parse(command.output());
    if (answer.contains("error")) state.SkipWithError(answer["error"].get<std::string>().c_str());
    for (const char* key : {"changed", "chunks", "bytes"}) {
      if (answer.contains(key)) state.counters[name + "_" + key] = answer[key].get<double>();
    }
  };
  while (state.KeepRunning()) {
    // In the bots' view, under their feet.
    measure("fill", {"fill", "286", "-100", "286", "385", "-1", "385", "brick"});
    measure("rollback", {"rollback", "console", "10m"});
    measure("pregen", {"pregen", "-3000", "-32", "-3000", "3000", "95", "0"});
    measure("backup", {"backup"});
  }
}
BENCHMARK(long_commands)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace wold
