// What the interface adds to a frame at 1280×720 on the software renderer.
#include <benchmark/benchmark.h>

#include "client/render/render_settings.hpp"
#include "shared/base/statistics.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/virtual_display.hpp"

namespace wold {
namespace {

using namespace test;

// The real client at seed 1's spawn point. Runs with and without take turns, so that other load falls on both alike.
void interface_share(benchmark::State& state) {
  const char* quality = kQualityNames.at(state.range(0));
  const LiveServer server(
      {"--seed=1", "--set=generator=hills", "--set=spawn_radius=0", "--set=day_seconds=0", "--set=monsters=false"});
  const VirtualDisplay display({1280, 720});
  Process::Launch shown = display.client(
      {"--connect", server.address().text(), "--name=ann", "--view=128", "--bench=3", "--quality", quality});
  std::erase(shown.arguments, "--gl-debug");
  Process::Launch hidden = shown;
  hidden.arguments.emplace_back("--no-hud");

  std::vector<double> with;
  std::vector<double> without;
  std::vector<double> alone;
  while (state.KeepRunning()) {
    const auto figures = nlohmann::json::parse(run(shown).output);
    with.push_back(figures.at("frame_ms"));
    alone.push_back(figures.at("passes_ms").at("interface"));
    without.push_back(nlohmann::json::parse(run(hidden).output).at("frame_ms"));
  }
  state.counters["ms_interface"] = percentile(alone, 0.5);
  state.counters["with_ms"] = percentile(with, 0.5);
  state.counters["without_ms"] = percentile(without, 0.5);
  state.counters["added_percent"] = 100 * (percentile(with, 0.5) / percentile(without, 0.5) - 1);
  state.SetLabel(quality);
}
BENCHMARK(interface_share)->DenseRange(0, 1)->Iterations(5)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace wold
