#pragma once

#include <imgui.h>

#include <glm/common.hpp>
#include <glm/vec2.hpp>

namespace wold::ui {

// Where a map lies on the screen, and what it shows. North is up; places are x and z in blocks.
struct MapFrame {
  glm::dvec2 low;  // pixels
  glm::dvec2 high;
  glm::dvec2 centre;
  double pixels_per_block;

  glm::dvec2 pixel_of(glm::dvec2 place) const { return (low + high) / 2.0 + (place - centre) * pixels_per_block; }
  glm::dvec2 place_at(glm::dvec2 pixel) const { return centre + (pixel - (low + high) / 2.0) / pixels_per_block; }
  bool shows_some_of(glm::dvec2 corner, double blocks) const {
    const glm::dvec2 first = pixel_of(corner);
    const glm::dvec2 last = pixel_of(corner + blocks);
    return first.x < high.x && first.y < high.y && last.x > low.x && last.y > low.y;
  }
};

inline ImVec2 point(glm::dvec2 pixel) {
  return {static_cast<float>(pixel.x), static_cast<float>(pixel.y)};
}

template <typename Number>
glm::dvec2 from_above(glm::vec<3, Number> position) {
  return {position.x, position.z};
}

}  // namespace wold::ui
