#pragma once

#include "client/anim/rig.hpp"
#include "client/render/figure.hpp"

namespace wold {

// A figure of a rig, whose axes give its size.
inline Figure place_figure(const Rig& rig, std::shared_ptr<const std::vector<glm::mat4>> skin, glm::dvec3 feet,
                           const glm::mat3& axes) {
  const float scale = glm::length(axes[1]);
  return {.model = rig.model,
          .skin = std::move(skin),
          .feet = feet,
          .axes = axes,
          .height = rig.height * scale,
          .reach = rig.reach * scale,
          .footprint = glm::vec2(rig.body.size().x, rig.body.size().z) * (0.45F * scale)};
}

}  // namespace wold
