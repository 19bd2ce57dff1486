#pragma once

#include "client/render/renderer.hpp"
#include "client/viewer/exhibit.hpp"

namespace wold {

struct Orbit {
  glm::dvec2 look_degrees;
  float zoom;
};

// Shows an exhibit through the game's renderer, on a lawn in the sun, at about a player's size.
class Studio {
 public:
  Studio(Quality quality, Orbit start);

  // Keeps the model clear of a share of the picture's width, on the left.
  void draw(const Exhibit& exhibit, glm::ivec2 pixels, float covered_share, GLuint framebuffer);
  // Where a point of the model was last drawn, as a share of the picture from its top left.
  std::optional<glm::vec2> project(glm::vec3 point) const;

  Orbit orbit;

 private:
  void prepare(const Exhibit& exhibit);
  Camera place_camera(glm::ivec2 pixels, float covered_share) const;

  Terrain lawn_;
  Renderer renderer_;
  Scene scene_;
  Figure figure_;
  Extent sweep_;  // of the whole clip, in the world, so that the camera stands still through it
  std::optional<std::pair<int, GearMask>> framed_;
  std::optional<int> painted_;
};

}  // namespace wold
