#pragma once

#include <deque>
#include <string_view>
#include <vector>

#include "client/gl/objects.hpp"

namespace wold {

struct PassTime {
  std::string_view name;
  double ms;
};

// Each pass's time on the GPU. A frame's queries are read only once they are ready, so timing never stalls.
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

  // Of the newest frame that has been measured, in the order of the passes.
  const std::vector<PassTime>& times() const { return times_; }

 private:
  struct Pending {
    std::string_view name;
    gl::Query query;
  };

  void begin(std::string_view name);
  void end();

  Mode mode_ = Mode::kOff;
  std::deque<std::vector<Pending>> frames_;
  std::vector<PassTime> times_;
};

}  // namespace wold
