#pragma once

#include <glm/glm.hpp>
#include <optional>
#include <string>
#include <vector>

#include "client/render/render_settings.hpp"

namespace wold {

// The command line of `wold model`.
struct ViewerOptions {
  std::string file;
  std::string clip;  // an index or a name
  std::optional<float> seconds;
  std::vector<std::string> gear;
  bool bind_pose = false;
  bool bones = false;
  std::optional<std::string> weights;  // a bone's name, or "all"
  std::optional<glm::ivec2> size;
  glm::dvec2 look_degrees{-35, -12};
  float zoom = 1;
  Quality quality = Quality::kHigh;
  bool hud = true;
  bool json = false;
  bool gl_debug = false;
  std::string screenshot;
  int strip_frames = 0;
};

// Throws an Error.
void run_viewer(const ViewerOptions& options);

}  // namespace wold
