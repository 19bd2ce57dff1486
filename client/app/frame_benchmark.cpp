#include "client/app/frame_benchmark.hpp"

#include <nlohmann/json.hpp>

#include "shared/base/statistics.hpp"

namespace wold {
namespace {

constexpr size_t kFramesTimedByPass = 9;

}  // namespace

void FrameBenchmark::time_interface(const Renderer& renderer, const std::function<void()>& draw) {
  if (renderer.timing != PassTimer::Mode::kFinish) return draw();
  glFinish();
  const Instant start = SteadyClock::now();
  const double processor_start = processor_ms();
  draw();
  glFinish();
  passes_["interface"].ms.push_back(1000 * seconds_since(start));
  passes_["interface"].processor_ms.push_back(processor_ms() - processor_start);
}

std::optional<std::string> FrameBenchmark::frame_ended(Renderer& renderer, Visit& visit) {
  // Otherwise a driver that queues frames would be timed on how fast it takes commands.
  glFinish();
  if (renderer.timing != PassTimer::Mode::kFinish) {
    const Instant now = SteadyClock::now();
    const double processor_now = processor_ms();
    frames_.ms.push_back(seconds_between(std::exchange(last_frame_, now), now) * 1000);
    frames_.processor_ms.push_back(processor_now - std::exchange(last_processor_ms_, processor_now));
    if (seconds_since(started_) >= seconds_) renderer.timing = PassTimer::Mode::kFinish;
    steer(visit);
    return std::nullopt;
  }
  for (const FrameFigures::Pass& pass : renderer.figures().passes) {
    passes_[pass.name].ms.push_back(pass.ms);
    passes_[pass.name].processor_ms.push_back(pass.processor_ms);
  }
  if (passes_.empty() || passes_.begin()->second.ms.size() < kFramesTimedByPass) return std::nullopt;
  return report(renderer.figures());
}

void FrameBenchmark::steer(Visit& visit) {
  const Body& body = visit.client().prediction().body();
  blocks_moved_ += glm::distance(body.feet, last_feet_.value_or(body.feet));
  last_feet_ = body.feet;
  std::vector<Action> held;
  if (action_ == BenchAction::kDig) held = {Action::kDig};
  if (action_ == BenchAction::kTravel) held = {Action::kForward, Action::kRun};
  // Over or round whatever is in the way.
  if (action_ == BenchAction::kTravel && std::hypot(body.velocity.x, body.velocity.z) < 2)
    held.insert(held.end(), {Action::kJump, Action::kRight});
  visit.avatar().hold(std::move(held));
}

std::string FrameBenchmark::report(const FrameFigures& figures) const {
  nlohmann::json passes;
  nlohmann::json passes_on_processor;
  for (const auto& [name, samples] : passes_) {
    passes[std::string(name)] = percentile(samples.ms, 0.5);
    passes_on_processor[std::string(name)] = percentile(samples.processor_ms, 0.5);
  }
  return nlohmann::json{{"fill_s", fill_seconds_},
                        {"frames", frames_.ms.size()},
                        {"frame_ms", percentile(frames_.ms, 0.5)},
                        {"longest_frame_ms", percentile(frames_.ms, 1)},
                        {"cpu_ms", percentile(frames_.processor_ms, 0.5)},
                        {"longest_cpu_ms", percentile(frames_.processor_ms, 1)},
                        {"passes_ms", passes},
                        {"passes_cpu_ms", passes_on_processor},
                        {"blocks_moved", blocks_moved_},
                        {"draw_calls", figures.draw_calls},
                        {"triangles", figures.triangles},
                        {"lamps", figures.lamps},
                        {"rss_mib", resident_mib()},
                        {"renderer", reinterpret_cast<const char*>(glGetString(GL_RENDERER))}}
      .dump();
}

}  // namespace wold
