#pragma once

#include <array>
#include <glm/ext/vector_int3_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <optional>
#include <vector>

#include "shared/voxel/position.hpp"

namespace wold {

struct Camera {
  glm::dvec3 position{0};
  double yaw_degrees = 0;
  double pitch_degrees = 0;
  double vertical_fov_degrees = 70;
};

struct Figure {
  glm::dvec3 feet{0};
  float yaw_degrees = 0;
  float pitch_degrees = 0;
  float stride = 0;  // radians of the walk's cycle
  float swing = 0;   // from 0, standing, to 1
  glm::vec3 colour{1};
  glm::vec4 light{0, 0, 0, 1};  // from Terrain::light_at

  // Differs whenever its shadow would.
  uint64_t digest() const {
    const glm::dvec3 limbs(yaw_degrees, pitch_degrees, swing * (10 + stride));
    return PositionHash()(glm::i64vec3(feet * 1024.0)) ^ PositionHash()(glm::i64vec3(limbs * 64.0)) << 1;
  }
};

// A block's corners where they are drawn. Bit 0 of the index is x, bit 1 is y and bit 2 is z.
using Outline = std::array<glm::dvec3, 8>;

// All that one frame shows besides the land.
struct Scene {
  Camera camera;
  double time_of_day = 0.5;
  double seconds = 0;  // drives ripples and clouds
  float view_blocks = 128;
  bool under_water = false;
  glm::vec4 camera_light{0, 0, 0, 1};  // from Terrain::light_at
  std::vector<Figure> figures;
  std::optional<Outline> outline;
};

}  // namespace wold
