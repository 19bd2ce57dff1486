#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <string>

#include "client/render/render_settings.hpp"
#include "shared/base/time.hpp"
#include "shared/surface/smoothing.hpp"

namespace wold {

// How the player looks at the world, which outlasts a lost connection.
struct Stance {
  glm::dvec2 look_degrees{0, -5};
  bool flying = false;
  bool third_person = false;
};

// What the player does while frames are timed.
enum class BenchAction { kStand, kTravel, kDig };

// The command line of `wold`.
struct Options {
  std::string address;
  std::string name;
  std::string password;
  std::string fingerprint;
  // Each of these five, if given, stands in for a saved setting during this run.
  std::optional<glm::ivec2> size;
  std::optional<int> view_blocks;
  std::optional<double> horizon_metres;
  std::optional<Quality> quality;
  std::optional<double> brightness;
  int cache_mib = 256;
  Stance stance;
  Smoothing smoothing;
  bool hud = true;
  bool gl_debug = false;
  std::string screenshot;
  std::string transcript;
  std::optional<double> bench_seconds;
  BenchAction bench_action = BenchAction::kStand;
  Instant launched = SteadyClock::now();

  // Nobody is there to read a login screen, so a failure ends the program.
  bool unattended() const { return !screenshot.empty() || bench_seconds; }
};

}  // namespace wold
