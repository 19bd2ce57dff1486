#pragma once

#include <functional>
#include <map>

#include "client/render/renderer.hpp"
#include "shared/base/time.hpp"

namespace wold {

// The figures of --bench: whole frames for the given time, and then a few with each pass timed alone.
class FrameBenchmark {
 public:
  FrameBenchmark(double seconds, double fill_seconds) : seconds_(seconds), fill_seconds_(fill_seconds) {}

  // Calls `draw`, and while passes are being timed, counts it as one.
  void time_interface(const Renderer& renderer, const std::function<void()>& draw);
  // Call after each frame has been presented. Gives the JSON when it is done.
  std::optional<std::string> frame_ended(Renderer& renderer);

 private:
  double seconds_;
  double fill_seconds_;
  Instant started_ = SteadyClock::now();
  Instant last_frame_ = started_;
  std::vector<double> frame_ms_;
  std::map<std::string_view, std::vector<double>> pass_ms_;
};

}  // namespace wold
