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
  draw();
  glFinish();
  pass_ms_["interface"].push_back(1000 * seconds_since(start));
}

std::optional<std::string> FrameBenchmark::frame_ended(Renderer& renderer) {
  // Otherwise a driver that queues frames would be timed on how fast it takes commands.
  glFinish();
  if (renderer.timing != PassTimer::Mode::kFinish) {
    const Instant now = SteadyClock::now();
    frame_ms_.push_back(seconds_between(std::exchange(last_frame_, now), now) * 1000);
    if (seconds_since(started_) >= seconds_) renderer.timing = PassTimer::Mode::kFinish;
    return std::nullopt;
  }
  for (const auto& [name, ms] : renderer.figures().passes) pass_ms_[name].push_back(ms);
  if (pass_ms_.empty() || pass_ms_.begin()->second.size() < kFramesTimedByPass) return std::nullopt;

  nlohmann::json passes;
  for (const auto& [name, samples] : pass_ms_) passes[std::string(name)] = percentile(samples, 0.5);
  return nlohmann::json{{"fill_s", fill_seconds_},
                        {"frames", frame_ms_.size()},
                        {"frame_ms", percentile(frame_ms_, 0.5)},
                        {"longest_frame_ms", percentile(frame_ms_, 1)},
                        {"passes_ms", passes},
                        {"draw_calls", renderer.figures().draw_calls},
                        {"triangles", renderer.figures().triangles},
                        {"lamps", renderer.figures().lamps},
                        {"rss_mib", resident_mib()},
                        {"renderer", reinterpret_cast<const char*>(glGetString(GL_RENDERER))}}
      .dump();
}

}  // namespace wold
