#pragma once

#include <algorithm>
#include <cmath>

#include "client/render/scene.hpp"

namespace wold {

// How far land bends away, as on a planet. The planet shrinks as the camera climbs, so that its rim always lies
// within the horizon's range.
struct Curvature {
  explicit Curvature(const Scene& scene) : flat_blocks(scene.view_blocks) {
    constexpr float kLargestRadius = 700'000;
    constexpr float kSmallestRadius = 30'000;
    if (scene.horizon.blocks == 0) return;
    const float altitude = std::max(static_cast<float>(scene.camera.position.y), 1.0F);
    const float rim = 0.9F * scene.horizon.blocks;
    const float radius = std::clamp(rim * rim / (2 * altitude), kSmallestRadius, kLargestRadius);
    bend = 1 / (2 * radius);
    dip = std::sin(std::atan(std::sqrt(2 * altitude / radius)));
  }

  // shaders/lib/far.glsl does the same.
  float drop_at(float distance) const { return bend * std::pow(std::max(distance - flat_blocks, 0.0F), 2.0F); }

  float flat_blocks;
  float bend = 0;
  float dip = 0;  // the sine of the rim's angle below the level
};

}  // namespace wold
