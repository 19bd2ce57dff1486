#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace wold {

// What the game knows of a player or a monster in this frame. How it moves is observed from frame to frame.
struct Actor {
  uint64_t id = 0;
  std::string model;
  float height = 1.8F;  // in blocks; the model is scaled to it
  float width = 0.6F;
  glm::dvec3 feet{0};      // the physics body's, on whole blocks
  double yaw_degrees = 0;  // where it looks
  double pitch_degrees = 0;
  bool on_ground = true;
  bool swimming = false;
  bool dead = false;
  std::string_view gesture;    // "attack", "hit", "dig" or empty
  uint32_t gesture_count = 0;  // a change starts the gesture
  glm::vec3 tint{1};
  std::vector<std::string> gear;
  glm::vec3 trim{1};
};

}  // namespace wold
