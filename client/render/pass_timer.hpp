#pragma once

#include <deque>
#include <string_view>
#include <vector>

#include "client/gl/objects.hpp"

namespace wold {

// The time that this process has spent on all cores.
double processor_ms();

struct FrameFigures {
  struct Pass {
    std::string_view name;
    double ms;
    double processor_ms;  // of all threads, and only in Mode::kFinish
  };

  std::vector<Pass> passes;  // in their order
  size_t draw_calls = 0;
  size_t triangles = 0;  // after culling, in all passes
  size_t lamps = 0;
  size_t fog_spheres = 0;
};

// Each pass's time on the GPU. A frame's queries are read in a later frame, once they are ready, so timing never
// stalls.
class PassTimer {
 public:
  enum class Mode {
    kOff,
    kQueries,
    // Waits for the GPU around every pass and reads the CPU's clock. It slows the frame, but a software
    // renderer's queries leave out its vertex work.
    kFinish,
  };

  void start_frame(Mode mode);
  template <typename Pass>
  void time(std::string_view name, Pass pass) {
    begin(name);
    pass();
    end();
  }
  void end_frame(size_t lamps, size_t fog_spheres);

  // Of the newest frame that has been measured.
  const FrameFigures& figures() const { return figures_; }

 private:
  struct Pending {
    FrameFigures figures;
    gl::Query triangles;
    std::vector<gl::Query> times;
  };

  void begin(std::string_view name);
  void end();
  void collect();

  Mode mode_ = Mode::kOff;
  std::deque<Pending> frames_;
  FrameFigures figures_;
};

}  // namespace wold
