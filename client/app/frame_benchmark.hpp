#pragma once

#include <functional>
#include <map>

#include "client/app/visit.hpp"

namespace wold {

// The figures of --bench: whole frames for the given time, and then a few with each pass timed alone.
class FrameBenchmark {
 public:
  FrameBenchmark(double seconds, double fill_seconds, BenchAction action)
      : seconds_(seconds), fill_seconds_(fill_seconds), action_(action) {}

  // Calls `draw`, and while passes are being timed, counts it as one.
  void time_interface(const Renderer& renderer, const std::function<void()>& draw);
  // Call after each frame has been presented. Gives the JSON when it is done.
  std::optional<std::string> frame_ended(Renderer& renderer, Visit& visit);

 private:
  // By the clock, and on all cores together.
  struct Samples {
    std::vector<double> ms;
    std::vector<double> processor_ms;
  };

  void steer(Visit& visit);
  std::string report(const FrameFigures& figures) const;

  double seconds_;
  double fill_seconds_;
  BenchAction action_;
  Instant started_ = SteadyClock::now();
  Instant last_frame_ = started_;
  double last_processor_ms_ = processor_ms();
  std::optional<glm::dvec3> last_feet_;
  double blocks_moved_ = 0;
  Samples frames_;
  std::map<std::string_view, Samples> passes_;
};

}  // namespace wold
