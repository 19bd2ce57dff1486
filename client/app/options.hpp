#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <string>

#include "client/render/render_settings.hpp"
#include "shared/base/time.hpp"
#include "shared/surface/smoothing.hpp"

namespace wold {

// The command line of `wold`.
struct Options {
  std::string address;
  std::string name;
  std::string password;
  std::string fingerprint;
  glm::ivec2 size{1280, 720};
  int view_blocks = 192;
  double horizon_metres = 16'000;
  int cache_mib = 256;
  glm::dvec2 look_degrees{0, -5};
  RenderSettings render;
  Smoothing smoothing;
  bool fly = false;
  bool third_person = false;
  bool hud = true;
  bool gl_debug = false;
  std::string screenshot;
  std::optional<double> bench_seconds;
  Instant launched = SteadyClock::now();

  // Nobody is there to read a login screen, so a failure ends the program.
  bool unattended() const { return !screenshot.empty() || bench_seconds; }
};

}  // namespace wold
