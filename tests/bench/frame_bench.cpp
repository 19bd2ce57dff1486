// Frames at 1280×720 on the software renderer.
#include <benchmark/benchmark.h>

#include "shared/base/statistics.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

constexpr glm::ivec2 kSize(1280, 720);

// The real client at seed 1's spawn point, with the clock running.
void frame_at_spawn(benchmark::State& state) {
  const char* quality = kQualityNames.at(state.range(0));
  const LiveServer server({"--seed=1", "--set=spawn_radius=0"});
  const VirtualDisplay display(kSize);
  Process::Launch launch = display.client(
      {"--connect", server.address().text(), "--name=ann", "--view=128", "--bench=8", "--quality", quality});
  std::erase(launch.arguments, "--gl-debug");
  while (state.KeepRunning()) {
    const auto figures = nlohmann::json::parse(run(launch).output);
    for (const char* key : {"fill_s", "frame_ms", "longest_frame_ms", "draw_calls", "triangles", "rss_mib"})
      state.counters[key] = figures.at(key).get<double>();
    for (const auto& pass : figures.at("passes_ms").items())
      state.counters["ms_" + pass.key()] = pass.value().get<double>();
  }
  state.SetLabel(quality);
}
BENCHMARK(frame_at_spawn)->DenseRange(0, 2)->Iterations(1)->Unit(benchmark::kSecond);

double median_ms(Stage& stage, std::initializer_list<std::string_view> passes) {
  stage.renderer.timing = PassTimer::Mode::kFinish;
  std::vector<double> samples(5);
  stage.draw();
  for (double& sample : samples) {
    stage.draw();
    for (const auto& [name, ms] : stage.renderer.figures().passes) sample += std::ranges::count(passes, name) * ms;
  }
  return percentile(samples, 0.5);
}

// Making the lists counts against the tiles.
void lamps_1024(benchmark::State& state) {
  Stage stage(kSize);
  set_lamp_field(stage);
  while (state.KeepRunning()) {
    state.counters["lists_ms"] = median_ms(stage, {"tiles"});
    const double tiled = state.counters["tiled_ms"] = median_ms(stage, {"tiles", "lamps"});
    stage.renderer.settings.tiled_lamps = false;
    const double plain = state.counters["plain_ms"] = median_ms(stage, {"lamps"});
    state.counters["times_faster"] = plain / tiled;
    state.counters["lamps"] = stage.renderer.figures().lamps;
  }
}
BENCHMARK(lamps_1024)->Iterations(1)->Unit(benchmark::kSecond);

// What the spawn point lacks: a lamp-lit cave, seen from inside its fog.
void frame_in_fog(benchmark::State& state) {
  Stage stage(kSize);
  stage.land.fill({-16, -2, -30}, {16, 10, 6}, Block::kStone);
  stage.land.fill({-14, 0, -28}, {14, 8, 4}, Block::kAir);
  for (int i = 0; i < 4; ++i) {
    stage.land.set({i * 6 - 9, 0, -6 * i}, Block::kLamp);
    stage.land.set({4 - i * 3, 1, -6 * i}, Block::kFog);
  }
  stage.build();
  stage.look_at({2, 2, 2}, {0, 1, -10});
  while (state.KeepRunning()) {
    for (const char* pass : {"tiles", "lamps", "fog"})
      state.counters[std::string("ms_") + pass] = median_ms(stage, {pass});
  }
}
BENCHMARK(frame_in_fog)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace wold
